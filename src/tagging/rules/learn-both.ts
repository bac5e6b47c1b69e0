import { ruleKey } from '../../rules/rule';
import type { Knowledge } from '../knowledge';
import { ContextualValues } from './contextual-values';
import { learnRules, type Lesson } from './learner';
import { LexicalValues } from './lexical-values';
import { CONTEXTUAL_TEMPLATES, LEXICAL_TEMPLATES, type Template } from './templates';
import type { Worksheet } from './worksheet';

export interface Lessons {
  lexical: Lesson[];
  contextual: Lesson[];
}

/** Lexical rules, and then contextual rules for the errors that they leave. */
export function learnBothLists(sheet: Worksheet, knowledge: Knowledge): Lessons {
  const { settings, resources } = knowledge.setup;
  const rejected = new Set(resources.rejectedRules.map(ruleKey));
  const isChosen = (template: Template): boolean => settings.templateGroups.includes(template.group);
  const lexicalTemplates = LEXICAL_TEMPLATES.filter(isChosen);
  const lexical = learnRules(sheet, knowledge.tags, {
    kind: 'lexical',
    templates: lexicalTemplates,
    values: new LexicalValues(sheet, knowledge, lexicalTemplates, settings.lexicalThreshold),
    threshold: settings.lexicalThreshold,
    rejected,
  });
  const contextual = learnRules(sheet, knowledge.tags, {
    kind: 'contextual',
    templates: CONTEXTUAL_TEMPLATES.filter(isChosen),
    values: new ContextualValues(sheet, knowledge, settings.contextualThreshold),
    threshold: settings.contextualThreshold,
    rejected,
  });
  return { lexical, contextual };
}
