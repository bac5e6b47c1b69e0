import { useState, type ReactNode } from 'react';
import type { ConfusionCell } from '../../evaluation/confusion';
import type { Evaluation } from '../../evaluation/evaluate';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { Concordance } from '../ui/Concordance';
import { Dialog } from '../ui/Dialog';
import { counted, percent } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { ConfusionMatrix } from './ConfusionMatrix';
import { Controls, SplitChoice } from './Controls';
import { LayerAccuracy } from './LayerAccuracy';
import { accuracy, figure, ResultTable, seconds } from './ResultTable';
import { useEvaluate, useMeasurement } from './store';

function CellTokens({ cell, ids, onClose }: { cell: ConfusionCell; ids: string[]; onClose: () => void }): ReactNode {
  const projectId = useProject((state) => state.id);
  const places = cell.sentences.map((sentence, index) => ({
    id: ids[sentence],
    at: cell.positions[index],
    remark: cell.given,
  }));
  const job = useJobResult('read.hitsAt', { projectId, places });
  return (
    <Dialog wide title={`${cell.expected}, tagged as ${cell.given}: ${counted(cell.count, 'token')}`} onClose={onClose}>
      <JobStatus job={job} label="Finding the tokens" />
      {job.result && <Concordance label="Tokens" hits={job.result} remarks="The tagger said" />}
    </Dialog>
  );
}

function Folds({ folds, spread, label }: Evaluation): ReactNode {
  if (!spread) return null;
  const rows = folds.map((fold, at) => [
    `Fold ${at + 1}`,
    fold.total,
    figure(fold.accuracy),
    fold.lexicalRules + fold.contextualRules,
  ]);
  const summary = [
    ['Mean', spread.mean],
    ['Standard deviation', spread.deviation],
    ['Lowest', spread.lowest],
    ['Highest', spread.highest],
  ] as const;
  return (
    <ResultTable
      title="Folds"
      caption={label}
      header={['Fold', 'Tokens', 'Accuracy, %', 'Rules']}
      rows={[...rows, ...summary.map(([name, value]) => [name, '', figure(value), ''])]}
    />
  );
}

function Results({ result }: { result: Evaluation & { ids: string[] } }): ReactNode {
  const [cell, setCell] = useState<ConfusionCell>();
  const { label, overall, known, unknown, ambiguous, perTag } = result;
  const kinds = [
    ['All', overall],
    ['Known', known],
    ['Unknown', unknown],
    ['Ambiguous', ambiguous],
  ] as const;
  return (
    <>
      {result.split.kind === 'closed' && <Notice kind="warning">{label}.</Notice>}
      <p className="headline">
        The tagger gets <strong>{percent(result.accuracy, 1)}</strong> of {counted(result.tokens, 'token')} right, give
        or take {((result.margin ?? 0) * 100).toFixed(1)} points. It took {seconds(result.trainMilliseconds)} s to train
        and {seconds(result.tagMilliseconds)} s to tag.
      </p>
      <LayerAccuracy {...result} />
      <div className="columns">
        <div className="stack">
          <ResultTable
            title="Accuracy"
            caption={label}
            header={['Words', 'Tokens', 'Right', 'Accuracy, %']}
            rows={kinds.map(([name, tally]) => [name, tally.total, tally.correct, accuracy(tally)])}
          />
          <small>
            A known word is in the training text or the dictionary. An ambiguous one has several tags in the training
            text.
          </small>
          <Folds {...result} />
        </div>
        <ResultTable
          title="By tag"
          caption={label}
          header={['Tag', 'Tokens', 'Precision, %', 'Recall, %', 'F1, %']}
          rows={perTag.map(({ tag, expected, precision, recall, f1 }) => [
            tag,
            expected,
            figure(precision),
            figure(recall),
            figure(f1),
          ])}
        />
      </div>
      <ConfusionMatrix
        cells={result.confusion}
        caption={label}
        rowName="Right tag"
        about="The right tags are the rows, and the tagger’s the columns."
        onOpen={setCell}
      />
      {cell && <CellTokens cell={cell} ids={result.ids} onClose={() => setCell(undefined)} />}
    </>
  );
}

export function Accuracy(): ReactNode {
  const measurement = useMeasurement('study.score', {
    projectId: useProject((state) => state.id),
    split: useEvaluate((state) => state.split),
  });
  return (
    <>
      <Controls measurement={measurement} label="Measure">
        <SplitChoice />
      </Controls>
      {measurement.result ? (
        <Results result={measurement.result} />
      ) : (
        <p className="muted">
          The tagger learns from part of your approved text, and is scored on the part that it has not seen.
        </p>
      )}
    </>
  );
}
