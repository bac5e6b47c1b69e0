import type { ReactNode } from 'react';
import { useProject } from '../project/store';
import { Controls } from './Controls';
import { figure, ResultTable } from './ResultTable';
import { useMeasurement } from './store';

const METHODS = { full: 'Learned word pairs', mewa: 'MEWA' };
const SCOPES = [
  ['all', 'All tags'],
  ['content', 'Content words'],
] as const;

export function ProjectionScores(): ReactNode {
  const measurement = useMeasurement('study.scoreProjections', { projectId: useProject((state) => state.id) });
  const { result } = measurement;
  return (
    <>
      <p>
        Tags drawn from the translations alone, against your approved sentences. Content words are nouns, names, verbs,
        adjectives, numerals and pronouns.
      </p>
      <Controls measurement={measurement} label="Score the projection" />
      {result &&
        SCOPES.map(([scope, title]) => (
          <ResultTable
            key={scope}
            title={title}
            caption="Projected with no approved tag in sight"
            header={['Method', 'Correct', 'Wrong', 'Missed', 'Precision, %', 'Recall, %', 'F1, %']}
            rows={result.map(({ method, [scope]: score }) => [
              METHODS[method],
              score.correct,
              score.wrong,
              score.missed,
              figure(score.precision),
              figure(score.recall),
              figure(score.f1),
            ])}
          />
        ))}
    </>
  );
}
