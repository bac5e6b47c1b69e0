import { useMemo, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { brillNotation } from '../../rules/brill-notation';
import { foldedKey } from '../../corpus/key';
import type { Rule } from '../../rules/rule';
import { tagsOfRule } from '../../rules/tags';
import { isolated, ruleInWords } from '../../rules/wording';
import { useProject } from '../project/store';
import type { Column } from '../ui/DataTable';
import { Check, Field, Select, TagSelect } from '../ui/fields';
import { Tag } from '../ui/Tag';
import { FEATURE_NAMES } from './ConditionRow';

export interface RuleRow<Listed extends Rule = Rule> {
  rule: Listed;
  list: 'lexical' | 'contextual' | 'rule';
  index: number;
}

export function rowsOf<Listed extends Rule>(list: RuleRow['list'], rules: readonly Listed[]): RuleRow<Listed>[] {
  return rules.map((rule, index) => ({ rule, list, index }));
}

/** The row that the address names, as `…/list/index`. */
export function useLinkedRow<Row extends RuleRow>(rows: Row[]): Row | undefined {
  const [location] = useLocation();
  return rows.find(({ list, index }) => location.endsWith(`/${list}/${index}`));
}

/** A rule without its tags and values, such as "word −1 is tagged …". */
function templateOf({ conditions }: Rule): string {
  const place = (offsets: number[]): string =>
    offsets.join() === '0' ? '' : ` ${offsets.map((offset) => (offset > 0 ? `+${offset}` : offset)).join('/')}`;
  return conditions.map(({ feature, offsets }) => `word${place(offsets)} ${FEATURE_NAMES[feature]}`).join(', ');
}

const LIST_NAMES = { lexical: 'Word', contextual: 'Context', rule: '' };

interface RuleTable<Row> {
  filters: ReactNode;
  shown: Row[];
  columns: Column<Row>[];
}

/** The filters and first columns that every list of rules has. */
export function useRuleTable<Row extends RuleRow>(rows: Row[], isNew?: (row: Row) => boolean): RuleTable<Row> {
  const tagset = useProject((state) => state.parts.tagset);
  const [word, setWord] = useState('');
  const [tag, setTag] = useState('');
  const [template, setTemplate] = useState('');
  const [showsNotation, setShowsNotation] = useState(false);
  const templates = useMemo(
    () => [...new Set(rows.map(({ rule }) => templateOf(rule)))].filter(Boolean).sort(),
    [rows],
  );
  const shown = useMemo(() => {
    const wanted = foldedKey(word.trim());
    const hasWord = ({ conditions }: Rule): boolean =>
      conditions.some(({ value }) => value !== null && foldedKey(value).includes(wanted));
    return rows.filter(
      ({ rule }) =>
        (!wanted || hasWord(rule)) &&
        (!tag || tagsOfRule(rule).includes(tag)) &&
        (!template || templateOf(rule) === template),
    );
  }, [rows, word, tag, template]);

  const filters = (
    <div className="row pattern">
      <Field bare label="Filter by word or affix" placeholder="Word or affix" value={word} onChange={setWord} />
      <TagSelect bare label="Filter by tag" none="Any tag" tagset={tagset} value={tag} onChange={setTag} />
      <Select
        bare
        label="Filter by template"
        value={template}
        options={[['', 'Any template'], ...templates.map((name) => [name, name] as const)]}
        onChange={setTemplate}
      />
      <Check label="Brill’s notation" checked={showsNotation} onChange={setShowsNotation} />
    </div>
  );
  const wording = (row: Row): ReactNode => (
    <>
      {ruleInWords(row.rule, tagset)} {isNew?.(row) && <span className="mark warn">new</span>}
      {showsNotation && (
        <div className="muted">
          <code>
            {brillNotation(row.rule)?.split(' ').map(isolated).join(' ') ?? 'Brill’s notation cannot say this rule.'}
          </code>
        </div>
      )}
    </>
  );
  const columns: Column<Row>[] = [
    {
      title: 'Order',
      width: '4.75rem',
      cell: ({ list, index }) => <small>{`${LIST_NAMES[list]} ${index + 1}`}</small>,
      sortBy: ({ list, index }) => `${list === 'lexical' ? 0 : 1} ${index}`,
    },
    { title: 'Rule', width: '1fr', cell: wording, sortBy: ({ rule }) => ruleInWords(rule, tagset) },
    { title: 'Gives', width: '3.5rem', cell: ({ rule }) => <Tag name={rule.to} />, sortBy: ({ rule }) => rule.to },
  ];
  return { filters, shown, columns };
}
