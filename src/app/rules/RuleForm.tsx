import type { ReactNode } from 'react';
import type { Rule } from '../../rules/rule';
import { useProject } from '../project/store';
import { Check, TagSelect } from '../ui/fields';
import { ConditionRow } from './ConditionRow';

export function RuleForm({ rule, onChange }: { rule: Rule; onChange: (rule: Rule) => void }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const { from, to, conditions, scope } = rule;
  const setFrom = (at: number, tag: string): void =>
    onChange({ ...rule, from: [...new Set(from.toSpliced(at, 1, tag))].filter(Boolean) });
  return (
    <div className="stack tight">
      <div className="row pattern">
        <span>Change</span>
        {[...from, ''].map((tag, at) => (
          <TagSelect
            key={at}
            bare
            label={at === 0 ? 'Change the tag' : `Or the tag (${at + 1})`}
            none={at === 0 ? 'any tag' : 'or…'}
            tagset={tagset}
            value={tag}
            onChange={(chosen) => setFrom(at, chosen)}
          />
        ))}
      </div>
      <div className="row pattern">
        <span>To</span>
        <TagSelect
          bare
          label="To the tag"
          none="Choose…"
          tagset={tagset}
          value={to}
          onChange={(tag) => onChange({ ...rule, to: tag })}
        />
      </div>
      {conditions.map((condition, at) => (
        <ConditionRow
          key={at}
          condition={condition}
          number={at + 1}
          onChange={(changed) =>
            onChange({ ...rule, conditions: conditions.toSpliced(at, 1, ...(changed ? [changed] : [])) })
          }
        />
      ))}
      <div className="row">
        <button
          type="button"
          onClick={() =>
            onChange({ ...rule, conditions: [...conditions, { feature: 'suffix', offsets: [0], value: '' }] })
          }
        >
          Add a condition
        </button>
        <Check
          label="Only for new words"
          checked={scope === 'unknown'}
          onChange={(checked) => onChange({ ...rule, scope: checked ? 'unknown' : 'all' })}
        />
      </div>
    </div>
  );
}
