import { useMemo, type ReactNode } from 'react';
import type { Curve } from '../../evaluation/curve';
import type { FirstApproval } from '../../project/stored-sentence';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { METHOD_LABELS } from '../../tagging/methods/labels';
import { percent } from '../ui/format';
import { Chart } from './Chart';
import { Controls, SplitChoice } from './Controls';
import type { ChartData, ChartPoint } from './draw-chart';
import { figure, ResultTable } from './ResultTable';
import { useEvaluate, useMeasurement } from './store';

const FEWEST_TOKENS_A_POINT = 100;
const MOST_POINTS = 30;
const ORDER_NAMES = { text: 'In text order', uncertain: 'Most uncertain first' };

function Curves({ curves, label }: { curves: Curve[]; label: string }): ReactNode {
  const data = useMemo<ChartData>(() => {
    const points = curves.flatMap(({ method, points: steps }) =>
      steps.map(({ trainingTokens, accuracy }) => ({
        series: METHOD_LABELS[method].label,
        at: trainingTokens,
        percent: 100 * (accuracy ?? 0),
      })),
    );
    return {
      title: 'Learning curve',
      caption: label,
      atLabel: 'Tokens learned from',
      percentLabel: 'Accuracy, %',
      points,
    };
  }, [curves, label]);
  const rows = curves[0].points.map(({ share, trainingTokens }, at) => [
    percent(share),
    trainingTokens,
    ...curves.map(({ points }) => figure(points[at].accuracy)),
  ]);
  return (
    <>
      <Chart data={data} />
      <ResultTable
        title="Accuracy by training size"
        caption={`Accuracy in percent. ${label}`}
        header={['Share', 'Tokens', ...curves.map(({ method }) => METHOD_LABELS[method].label)]}
        rows={rows}
      />
    </>
  );
}

/** Sentences taken uncertain-first are harder, so each order of work has points of its own. */
function historyPoints(approvals: FirstApproval[]): ChartPoint[] {
  const size = Math.max(FEWEST_TOKENS_A_POINT, approvals.reduce((sum, { tokens }) => sum + tokens, 0) / MOST_POINTS);
  const sums = { text: { tokens: 0, changed: 0 }, uncertain: { tokens: 0, changed: 0 } };
  const points: ChartPoint[] = [];
  let passed = 0;
  for (const { tokens, changed, order } of approvals) {
    const sum = { tokens: sums[order].tokens + tokens, changed: sums[order].changed + changed };
    passed += tokens;
    if (sum.tokens >= size)
      points.push({ series: ORDER_NAMES[order], at: passed, percent: (100 * sum.changed) / sum.tokens });
    sums[order] = sum.tokens >= size ? { tokens: 0, changed: 0 } : sum;
  }
  return points;
}

function History(): ReactNode {
  const approvals = useJobResult('read.history', { projectId: useProject((state) => state.id) }).result;
  const data = useMemo<ChartData>(() => {
    const points = historyPoints(approvals ?? []);
    const warning = points.some(({ series }) => series === ORDER_NAMES.uncertain)
      ? '. Uncertain-first picks hard sentences, which need more changes'
      : '';
    return {
      title: 'Suggestions that you changed',
      caption: `Counted when each sentence was first approved${warning}`,
      atLabel: 'Tokens approved',
      percentLabel: 'Changed, %',
      points,
    };
  }, [approvals]);
  if (data.points.length >= 2) return <Chart data={data} />;
  return (
    <p className="muted">
      Once you have approved a few hundred tokens in the table, a chart here shows how many suggestions you had to
      change.
    </p>
  );
}

export function LearningCurve(): ReactNode {
  const measurement = useMeasurement('study.curves', {
    projectId: useProject((state) => state.id),
    split: useEvaluate((state) => state.split),
  });
  const { result } = measurement;
  return (
    <>
      <Controls measurement={measurement} label="Is more annotation helping?">
        <SplitChoice />
      </Controls>
      {result && <p className="headline">{result.benefit.answer}</p>}
      {result && <Curves curves={result.curves} label={result.label} />}
      <History />
    </>
  );
}
