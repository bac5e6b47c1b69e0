import { useMemo, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Approach, ApproachRow } from '../../evaluation/approaches';
import { useProject } from '../project/store';
import { Chart } from './Chart';
import { Controls } from './Controls';
import type { ChartData } from './draw-chart';
import { accuracy, ResultTable } from './ResultTable';
import { useMeasurement } from './store';

const NAMES: Record<Approach, string> = {
  'look-up': 'Look-up',
  'look-up-disambiguated': 'Look-up, disambiguated',
  'morphology-alone': 'Morphology alone',
  'most-frequent': 'Most frequent tag',
  learned: 'Learned (CN2)',
};

const CHARTED: Approach[] = ['learned', 'most-frequent', 'morphology-alone'];
const MOST_TAGS_CHARTED = 40;

function Results({ rows }: { rows: ApproachRow[] }): ReactNode {
  const { label } = rows[0];
  const data = useMemo<ChartData>(() => {
    const points = rows
      .filter(({ approach }) => CHARTED.includes(approach))
      .toReversed()
      .flatMap(({ approach, perTag }) =>
        perTag
          .slice(0, MOST_TAGS_CHARTED)
          .flatMap(({ tag, recall }) =>
            recall === null ? [] : { series: NAMES[approach], at: tag, percent: 100 * recall },
          ),
      );
    return { title: 'Accuracy by tag', caption: label, atLabel: '', percentLabel: 'Tokens tagged rightly, %', points };
  }, [rows, label]);
  return (
    <>
      <ResultTable
        title="Approaches"
        caption={`${label}. A word left with several tags counts as wrong`}
        header={['Approach', 'Accuracy, %']}
        rows={rows.map(({ approach, overall }) => [NAMES[approach], accuracy(overall)])}
      />
      <Chart data={data} />
    </>
  );
}

export function MorphologyScores(): ReactNode {
  const measurement = useMeasurement('study.approaches', { projectId: useProject((state) => state.id) });
  return (
    <>
      <p>
        What your <Link href="/lexicon/morphology">roots and affix rules</Link> achieve alone, and what learning adds to
        them.
      </p>
      <Controls measurement={measurement} label="Compare the approaches" />
      {measurement.result && <Results rows={measurement.result} />}
    </>
  );
}
