import { useMemo, type ReactNode } from 'react';
import { ruleKey, type Rule } from '../../rules/rule';
import { ListFiles } from '../files/ListFiles';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { DataTable } from '../ui/DataTable';
import { Menu } from '../ui/Menu';
import { Empty } from '../ui/Notice';
import { editRule } from './draft';
import { rowsOf, useLinkedRow, useRuleTable, type RuleRow } from './use-rule-table';

const BLANK: Rule = { from: [], to: '', conditions: [{ feature: 'suffix', offsets: [0], value: '' }], scope: 'all' };

function without(rule: Rule): (rules: Rule[]) => Rule[] {
  return (rules) => rules.filter((other) => ruleKey(other) !== ruleKey(rule));
}

function move(rule: Rule, step: 1 | -1): void {
  editPart('reorder your rules', 'ownRules', (rules) => {
    const at = rules.findIndex((other) => ruleKey(other) === ruleKey(rule));
    return at < 0 ? rules : rules.toSpliced(at, 1).toSpliced(Math.max(0, at + step), 0, rule);
  });
}

export function OwnRules(): ReactNode {
  const rules = useProject((state) => state.parts.ownRules);
  const rows = useMemo(() => rowsOf('rule', rules), [rules]);
  const { filters, shown, columns } = useRuleTable(rows);
  const linked = useLinkedRow(rows);
  const actions = ({ rule, index }: RuleRow): ReactNode => (
    <Menu
      label="More"
      name={`More for rule ${index + 1}`}
      choices={[
        { label: 'Edit or preview…', run: () => editRule({ rule, replaces: rule, title: 'Edit the rule' }) },
        { label: 'Move up', run: () => move(rule, -1), disabled: index === 0 },
        { label: 'Move down', run: () => move(rule, 1), disabled: index === rules.length - 1 },
        { label: 'Delete', run: () => editPart('delete a rule', 'ownRules', without(rule)) },
      ]}
    />
  );
  return (
    <>
      <p>
        Your rules run last, in this order, and always win over the tagger. They never change a tag that you have set.
      </p>
      <div className="row">
        <button className="primary" onClick={() => editRule({ rule: BLANK, title: 'Write a rule' })}>
          Write a rule…
        </button>
        <ListFiles
          name="ownRules"
          title="Own rules"
          shape="A text file with a rule on each line, as in the rule editor’s text box."
        />
        <span className="spacer" />
        {rows.length > 0 && filters}
      </div>
      {rows.length === 0 ? (
        <Empty title="No rules of your own yet">
          <p>Write one here, adopt a learned one, or start from a word in the table with its Word menu.</p>
        </Empty>
      ) : (
        <DataTable
          label="Your rules"
          rows={shown}
          current={linked}
          columns={[...columns, { title: 'Actions', untitled: true, width: '5.25rem', cell: actions }]}
        />
      )}
    </>
  );
}
