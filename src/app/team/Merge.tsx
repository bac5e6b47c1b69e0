import type { ReactNode } from 'react';
import { fixedLayers, fixedTags } from '../../corpus/sentence';
import type { PlannedMerge, TeamInput } from '../../worker/jobs/team';
import { useJob } from '../project/use-job';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { toast } from '../ui/Toast';
import { Settle } from './Settle';
import { closeTeamFile, useTeamFile } from './store';

function Summary({ plan }: { plan: PlannedMerge }): ReactNode {
  const { automatic, toSettle, newTexts, unmatched, unapproved, redefinedTags, lists, layersOff } = plan;
  const deleted = toSettle.flatMap((each) =>
    each.kind !== 'list' && each.theirs.length === 0 ? each.mine : [],
  ).length;
  return (
    <ul>
      {automatic > 0 && (
        <li>
          {counted(automatic, 'sentence')} that only they changed will merge by{' '}
          {automatic === 1 ? 'itself' : 'themselves'}.
        </li>
      )}
      {lists.map(({ label, automatic: count, examples }) => (
        <li key={label}>
          <details>
            <summary>
              {label}: {counted(count, 'change')} that only they made
            </summary>
            {examples.map((text, at) => (
              <p key={at}>{text}</p>
            ))}
            {count > examples.length && <p className="muted">And {count - examples.length} more.</p>}
          </details>
        </li>
      ))}
      {layersOff.length > 0 && (
        <li>
          They have layers on that you do not: {layersOff.join(', ')}. Their values are merged, and show once you turn
          the layer on in Settings.
        </li>
      )}
      {toSettle.length > 0 && <li>{counted(toSettle.length, 'difference')} to look at.</li>}
      {deleted > 0 && (
        <li>Their version lacks {counted(deleted, 'sentence')} of yours, which taking theirs deletes.</li>
      )}
      {unapproved > 0 && (
        <li>
          The tags of {counted(unapproved, 'unapproved sentence')} in the file may be guesses, and are not merged.
        </li>
      )}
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

/** An answer holds for as long as our side of its difference stays as it was. */
function keyOf(difference: PlannedMerge['toSettle'][number]): string {
  if (difference.kind === 'list') return JSON.stringify(difference);
  const mine = difference.mine.map((sentence) => [sentence.id, fixedTags(sentence), fixedLayers(sentence)]);
  return JSON.stringify([mine, difference.theirs.map(({ id }) => id)]);
}

export function Merge({ input, plan }: { input: TeamInput; plan: PlannedMerge }): ReactNode {
  const answers = useTeamFile((state) => state.answers);
  const keys = plan.toSettle.map(keyOf);
  // A split that only they made is shown too, with theirs already chosen.
  const choices = plan.toSettle.map(
    (each, at) => answers.get(keys[at]) ?? ((each.kind !== 'list' && each.isMineUntouched) || undefined),
  );
  function answer(answered: string[], takeTheirs: boolean): void {
    useTeamFile.setState({ answers: new Map([...answers, ...answered.map((key) => [key, takeTheirs] as const)]) });
  }
  const job = useJob();
  const open = choices.filter((choice) => choice === undefined).length;
  const isEmpty = plan.automatic + plan.toSettle.length + plan.newTexts.length + plan.lists.length === 0;
  async function merge(): Promise<void> {
    if (!(await job.run('write.merge', { ...input, clock: plan.clock, takeTheirs: choices.map(Boolean) }))) return;
    toast('Merged. One Undo takes it all back.');
    useTeamFile.getState().onMerged?.();
    closeTeamFile();
  }
  return (
    <>
      {plan.isBlank && (
        <Notice kind="warning">
          This file was made for a second opinion, so it holds no tags. To get their work, ask for it again with that
          box left empty.
        </Notice>
      )}
      {isEmpty && <Notice>There is nothing new to merge in this file.</Notice>}
      <Summary plan={plan} />
      {plan.toSettle.length > 0 && (
        <Settle
          differences={plan.toSettle}
          theirName={plan.by}
          choices={choices}
          onChoose={(at, takeTheirs) => answer([keys[at]], takeTheirs)}
          onChooseRest={(takeTheirs) =>
            answer(
              keys.filter((key) => !answers.has(key)),
              takeTheirs,
            )
          }
        />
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
