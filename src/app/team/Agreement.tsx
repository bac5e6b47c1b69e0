import { useState, type ReactNode } from 'react';
import type { ConfusionCell } from '../../evaluation/confusion';
import type { Hit } from '../../worker/jobs/hits';
import type { TeamInput } from '../../worker/jobs/team';
import { ConfusionMatrix } from '../evaluate/ConfusionMatrix';
import { figure, ResultTable } from '../evaluate/ResultTable';
import { useJobResult } from '../project/use-job';
import { Concordance } from '../ui/Concordance';
import type { Column } from '../ui/DataTable';
import { counted, percent } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { Tag } from '../ui/Tag';

const THEIR_TAG: Column<Hit> = {
  title: 'Their tag',
  width: '6.5rem',
  cell: ({ remark }) => <Tag name={remark} />,
  sortBy: ({ remark }) => remark ?? '',
};

export function Agreement({ input }: { input: TeamInput }): ReactNode {
  const job = useJobResult('study.compareWith', input, input.file);
  const [cell, setCell] = useState<ConfusionCell>();
  if (!job.result) return <JobStatus job={job} label="Comparing" />;
  const { tokens, agreement, kappa, perTag, confusion, disagreements, differentlySplit, notIndependent, layers } =
    job.result;
  const listed = cell
    ? disagreements.filter(({ tag, remark }) => tag === cell.expected && remark === cell.given)
    : disagreements;
  const caption = `Agreement on ${counted(tokens, 'token')} that both approved`;
  return (
    <>
      <p className="headline">
        You agree on <strong>{percent(agreement, 1)}</strong> of the {counted(tokens, 'token')} that you both approved.
        Cohen’s kappa is <strong>{kappa?.toFixed(3) ?? 'undefined, with only one tag in use'}</strong>.
      </p>
      {notIndependent > 0 && (
        <Notice kind="warning">
          {counted(notIndependent, 'sentence')} went from one of you to the other already tagged, which inflates these
          figures. For a fair measure, send the texts “for an independent second opinion”.
        </Notice>
      )}
      <div className="row">
        <h2>
          {counted(listed.length, 'disagreement')} {cell && `(${cell.expected} against ${cell.given})`}
        </h2>
        {cell && (
          <button className="quiet" onClick={() => setCell(undefined)}>
            Show all
          </button>
        )}
      </div>
      {listed.length > 0 && <Concordance label="Disagreements" hits={listed} last={THEIR_TAG} />}
      {differentlySplit.length > 0 && (
        <>
          <h2>{counted(differentlySplit.length, 'sentence')} not compared, because the words are split differently</h2>
          <Concordance label="Sentences split differently" hits={differentlySplit} />
        </>
      )}
      {layers.some(({ words }) => words > 0) && (
        <ResultTable
          title="Agreement by layer"
          caption="Agreement on the words that both gave a value, in sentences that both approved"
          header={['Layer', 'Words', 'The same', 'Agreement, %']}
          rows={layers.flatMap(({ layer, words, same }) =>
            words > 0 ? [[layer, words, same, figure(same / words)]] : [],
          )}
        />
      )}
      <ConfusionMatrix
        cells={confusion}
        caption={caption}
        rowName="Mine"
        about="Your tags are the rows, and theirs the columns."
        onOpen={setCell}
      />
      <ResultTable
        title="Agreement by tag"
        caption={caption}
        header={['Tag', 'Mine', 'Theirs', 'Both', 'Agreement, %']}
        rows={perTag.map(({ tag, expected, given, correct, f1 }) => [tag, expected, given, correct, figure(f1)])}
      />
    </>
  );
}
