import { useState, type ReactNode } from 'react';
import type { MergePlan, TeamInput } from '../../worker/jobs/team';
import { useJob } from '../project/use-job';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { toast } from '../ui/Toast';
import { Settle } from './Settle';

function Summary({ plan }: { plan: MergePlan }): ReactNode {
  const { automatic, toSettle, newTexts, unmatched, redefinedTags } = plan;
  return (
    <ul>
      {automatic > 0 && (
        <li>
          {counted(automatic, 'sentence')} that only they changed will merge by{' '}
          {automatic === 1 ? 'itself' : 'themselves'}.
        </li>
      )}
      {toSettle.length > 0 && <li>{counted(toSettle.length, 'difference')} to look at.</li>}
      {newTexts.length > 0 && <li>New to this project: {newTexts.join(', ')}.</li>}
      {redefinedTags.length > 0 && (
        <li>
          They describe these tags differently, and yours stay:{' '}
          {redefinedTags.map(({ name, description }) => `${name} (“${description}”)`).join(', ')}.
        </li>
      )}
      {unmatched.count > 0 && (
        <li>
          <details>
            <summary>
              {counted(unmatched.count, 'sentence')} in the file matched none of yours, and will be left out
            </summary>
            {unmatched.examples.map((text, at) => (
              <p key={at} className="words" dir="auto">
                {text}
              </p>
            ))}
          </details>
        </li>
      )}
    </ul>
  );
}

interface MergeProps {
  input: TeamInput;
  plan: MergePlan;
  onDone: () => void;
}

export function Merge({ input, plan, onDone }: MergeProps): ReactNode {
  // A split that only they made is shown too, with theirs already chosen.
  const [choices, setChoices] = useState(() =>
    plan.toSettle.map(({ isMineUntouched }): boolean | undefined => isMineUntouched || undefined),
  );
  const job = useJob();
  const open = choices.filter((choice) => choice === undefined).length;
  const isEmpty = plan.automatic + plan.toSettle.length + plan.newTexts.length === 0;
  async function merge(): Promise<void> {
    if (!(await job.run('write.merge', { ...input, clock: plan.clock, takeTheirs: choices.map(Boolean) }))) return;
    toast('Merged. One Undo takes it all back.');
    onDone();
  }
  return (
    <>
      {isEmpty && <Notice>There is nothing new to merge in this file.</Notice>}
      <Summary plan={plan} />
      {plan.toSettle.length > 0 && (
        <Settle differences={plan.toSettle} theirName={plan.by} choices={choices} onChange={setChoices} />
      )}
      {!isEmpty && (
        <div className="row">
          <button className="primary" disabled={open > 0 || job.running} onClick={() => void merge()}>
            Merge
          </button>
          {open > 0 && <span className="muted">{counted(open, 'difference')} still to settle.</span>}
        </div>
      )}
      <JobStatus job={job} label="Merging" />
    </>
  );
}
