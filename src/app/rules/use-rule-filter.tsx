import { useMemo, useState, type ReactNode } from 'react';
import { foldedKey } from '../../corpus/key';
import { typedAffix } from '../../corpus/typed-affix';
import { brillNotation } from '../../rules/brill-notation';
import type { Rule } from '../../rules/rule';
import { tagsOfRule } from '../../rules/tags';
import { isolated } from '../../corpus/direction';
import { useProject } from '../project/store';
import { Check, Field, Select, TagSelect } from '../ui/fields';
import { FEATURE_NAMES } from './ConditionRow';

/** A rule without its tags and values, such as "word −1 is tagged …". */
function templateOf({ conditions }: Rule): string {
  const place = (offsets: number[]): string =>
    offsets.join() === '0' ? '' : ` ${offsets.map((offset) => (offset > 0 ? `+${offset}` : offset)).join('/')}`;
  return conditions.map(({ feature, offsets }) => `word${place(offsets)} ${FEATURE_NAMES[feature]}`).join(', ');
}

function names({ conditions }: Rule, typed: string): boolean {
  const affix = typedAffix(typed);
  return conditions.some(({ feature, value }) => {
    const key = foldedKey(value ?? '');
    return key.includes(typed) || (affix && feature.toLowerCase().endsWith(affix.kind) && key.includes(affix.letters));
  });
}

export function BrillNotation({ rule }: { rule: Rule }): ReactNode {
  return (
    <div className="muted">
      <code>{brillNotation(rule)?.split(' ').map(isolated).join(' ') ?? 'Brill’s notation cannot say this rule.'}</code>
    </div>
  );
}

interface RuleFilter {
  filters: ReactNode;
  /** Absent while nothing is filtered out. */
  matches?: (rule: Rule) => boolean;
  showsNotation: boolean;
}

/** The filters that every list of rules has. */
export function useRuleFilter(rows: readonly { rule: Rule }[]): RuleFilter {
  const tagset = useProject((state) => state.parts.tagset);
  const [word, setWord] = useState('');
  const [tag, setTag] = useState('');
  const [template, setTemplate] = useState('');
  const [showsNotation, setShowsNotation] = useState(false);
  const templates = useMemo(
    () => [...new Set(rows.map(({ rule }) => templateOf(rule)))].filter(Boolean).sort(),
    [rows],
  );
  const matches = useMemo(() => {
    const typed = foldedKey(word.trim());
    if (!typed && !tag && !template) return undefined;
    return (rule: Rule) =>
      (!typed || names(rule, typed)) &&
      (!tag || tagsOfRule(rule).includes(tag)) &&
      (!template || templateOf(rule) === template);
  }, [word, tag, template]);
  const filters = (
    <div className="row pattern">
      <Field bare label="Filter by word or affix" placeholder="Word or affix" value={word} onChange={setWord} />
      <TagSelect bare label="Filter by tag" none="Any tag" tagset={tagset} value={tag} onChange={setTag} />
      <Select
        bare
        label="Filter by template"
        value={template}
        options={[['', 'Any kind of rule'], ...templates.map((name) => [name, name] as const)]}
        onChange={setTemplate}
      />
      <Check label="Brill’s notation" checked={showsNotation} onChange={setShowsNotation} />
    </div>
  );
  return { filters, matches, showsNotation };
}
