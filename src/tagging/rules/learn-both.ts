import type { Progress } from '../../corpus/problem';
import { ruleKey } from '../../rules/rule';
import { partOf } from '../progress';
import type { Statistics } from '../statistics';
import { contextualValues } from './contextual-values';
import { learnRules, type RuleWithEvidence } from './learner';
import { lexicalValues } from './lexical-values';
import { CONTEXTUAL_TEMPLATES, LEXICAL_TEMPLATES, type Template } from './templates';
import type { FlatCorpus } from './flat-corpus';

export interface LearnedLists {
  lexical: RuleWithEvidence[];
  contextual: RuleWithEvidence[];
}

/** Lexical rules, and then contextual rules for the errors that they leave. */
export function learnBothLists(corpus: FlatCorpus, statistics: Statistics, progress: Progress): LearnedLists {
  const { settings, resources } = statistics.setup;
  const rejected = new Set(resources.rejectedRules.map(ruleKey));
  const isChosen = (template: Template): boolean => settings.templateGroups.includes(template.group);
  const lexical = learnRules(corpus, statistics.tags, {
    progress: partOf(progress, 0, 0.3),
    kind: 'lexical',
    templates: LEXICAL_TEMPLATES.filter(isChosen),
    tokens: corpus.unknownTokens,
    valuesOf: lexicalValues(corpus, statistics, settings.lexicalThreshold),
    threshold: settings.lexicalThreshold,
    rejected,
  });
  const contextual = learnRules(corpus, statistics.tags, {
    progress: partOf(progress, 0.3, 1),
    kind: 'contextual',
    templates: CONTEXTUAL_TEMPLATES.filter(isChosen),
    tokens: corpus.tokens,
    valuesOf: contextualValues(corpus, statistics, settings.contextualThreshold),
    threshold: settings.contextualThreshold,
    rejected,
  });
  return { lexical, contextual };
}
