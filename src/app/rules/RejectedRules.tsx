import { useMemo, type ReactNode } from 'react';
import { useProject } from '../project/store';
import { DataTable } from '../ui/DataTable';
import { Empty } from '../ui/Notice';
import { askToReject } from './draft';
import { rowsOf, useRuleTable, type RuleRow } from './use-rule-table';

export function RejectedRules(): ReactNode {
  const rules = useProject((state) => state.parts.rejectedRules);
  const { filters, shown, columns } = useRuleTable(useMemo(() => rowsOf('rule', rules), [rules]));
  if (rules.length === 0) {
    return (
      <Empty title="No rejected rules">
        <p>Reject a rule or a pattern that you do not believe, and it will not be learned again.</p>
      </Empty>
    );
  }
  const restore = ({ rule }: RuleRow): ReactNode => (
    <button className="quiet" onClick={() => askToReject({ rule, noun: 'rule', restore: true })}>
      Restore
    </button>
  );
  return (
    <>
      <p>These rules and patterns will not be learned or shown until you restore them.</p>
      {filters}
      <DataTable
        label="Rejected rules"
        rows={shown}
        columns={[...columns, { title: 'Actions', untitled: true, width: '5rem', cell: restore }]}
      />
    </>
  );
}
