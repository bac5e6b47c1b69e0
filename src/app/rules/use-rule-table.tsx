import { useMemo, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { Rule } from '../../rules/rule';
import { ruleInWords } from '../../rules/wording';
import { useProject } from '../project/store';
import type { Column } from '../ui/DataTable';
import { Tag } from '../ui/Tag';
import { BrillNotation, useRuleFilter } from './use-rule-filter';

export interface RuleRow {
  rule: Rule;
  list: 'lexical' | 'contextual' | 'rule';
  index: number;
}

export function rowsOf(list: RuleRow['list'], rules: readonly Rule[]): RuleRow[] {
  return rules.map((rule, index) => ({ rule, list, index }));
}

/** The row that the address names, as `…/list/index`. */
export function useLinkedRow(rows: RuleRow[]): RuleRow | undefined {
  const [location] = useLocation();
  return rows.find(({ list, index }) => location.endsWith(`/${list}/${index}`));
}

const LIST_NAMES = { lexical: 'Word', contextual: 'Context', rule: '' };

interface RuleTable {
  filters: ReactNode;
  shown: RuleRow[];
  columns: Column<RuleRow>[];
}

/** The filters and first columns of a list of rules in the order in which they run. */
export function useRuleTable(rows: RuleRow[]): RuleTable {
  const tagset = useProject((state) => state.parts.tagset);
  const { filters, matches, showsNotation } = useRuleFilter(rows);
  const shown = useMemo(() => (matches ? rows.filter(({ rule }) => matches(rule)) : rows), [rows, matches]);
  const wording = ({ rule }: RuleRow): ReactNode => (
    <>
      {ruleInWords(rule, tagset)}
      {showsNotation && <BrillNotation rule={rule} />}
    </>
  );
  const columns: Column<RuleRow>[] = [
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
