import { useState, type ReactNode } from 'react';
import type { Stage, Summary } from '../../evaluation/compare';
import type { Cell } from '../../formats/table/write-csv';
import { useProject } from '../project/store';
import { METHOD_LABELS } from '../../tagging/methods/labels';
import { Select } from '../ui/fields';
import { Controls, SplitChoice } from './Controls';
import { accuracy, figure, ResultTable, seconds } from './ResultTable';
import { useEvaluate, useMeasurement } from './store';

const FIGURES = ['Right', 'Wrong', 'Accuracy, %', 'Known, %', 'Unknown, %', 'Training, s', 'Tagging, s'];

const STAGE_NAMES: Record<Stage, string> = {
  initial: 'alone',
  lexical: 'with word (lexical) rules',
  contextual: 'with context rules',
  both: 'with both',
};

function figuresOf({ overall, known, unknown, trainMilliseconds, tagMilliseconds }: Summary): Cell[] {
  return [
    overall.correct,
    overall.total - overall.correct,
    accuracy(overall),
    accuracy(known),
    accuracy(unknown),
    seconds(trainMilliseconds),
    seconds(tagMilliseconds),
  ];
}

export function Methods(): ReactNode {
  const measurement = useMeasurement('study.methods', {
    projectId: useProject((state) => state.id),
    split: useEvaluate((state) => state.split),
  });
  const { result } = measurement;
  return (
    <>
      <Controls measurement={measurement} label="Compare the methods">
        <SplitChoice />
      </Controls>
      {!result && (
        <p className="muted">Every method learns from the same sentences and is scored on the same others.</p>
      )}
      {result && (
        <ResultTable
          title="Methods"
          caption={result[0].label}
          header={['Method', ...FIGURES]}
          rows={result.map((row) => [METHOD_LABELS[row.method].label, ...figuresOf(row)])}
        />
      )}
      {result && result[0].spread && (
        <ResultTable
          title="Methods, fold by fold"
          caption={`Accuracy in percent. ${result[0].label}`}
          header={['Fold', ...result.map(({ method }) => METHOD_LABELS[method].label)]}
          rows={result[0].folds.map((_, at) => [
            `Fold ${at + 1}`,
            ...result.map(({ folds }) => figure(folds[at].accuracy)),
          ])}
        />
      )}
    </>
  );
}

export function Stages(): ReactNode {
  const [initial, setInitial] = useState<'lexicon' | 'hmm'>('lexicon');
  const measurement = useMeasurement('study.stages', {
    projectId: useProject((state) => state.id),
    split: useEvaluate((state) => state.split),
    initial,
  });
  const { result } = measurement;
  return (
    <>
      <Controls measurement={measurement} label="Compare the stages">
        <SplitChoice />
        <Select
          label="Start from"
          value={initial}
          options={[
            ['lexicon', 'The lexicon'],
            ['hmm', 'The HMM'],
          ]}
          onChange={setInitial}
        />
      </Controls>
      {!result && <p className="muted">What each kind of learned rule adds to the tagger that it starts from.</p>}
      {result && (
        <ResultTable
          title="Stages"
          caption={result.rows[0].label}
          header={['Stage', ...FIGURES]}
          rows={result.rows.map((row) => [
            `${METHOD_LABELS[result.initial].label} ${STAGE_NAMES[row.stage]}`,
            ...figuresOf(row),
          ])}
        />
      )}
    </>
  );
}
