import { useMemo, type ReactNode } from 'react';
import type { Line } from '../../project/bitext';
import { useJobResult } from '../project/use-job';
import { DataTable, type Column } from '../ui/DataTable';
import { counted } from '../ui/format';
import { Menu } from '../ui/Menu';
import { Notice } from '../ui/Notice';
import { Word } from '../ui/Tag';
import { insertGap, joinWithNext, remedyFor, removeLine, type Side } from './sides';

interface Pair extends Record<Side, string> {
  at: number;
}

function sideColumns(side: Side, title: string): Column<Pair>[] {
  const menu = ({ at }: Pair): ReactNode => (
    <Menu
      label="Mend"
      name={`Mend line ${at + 1} of the ${title.toLowerCase()}`}
      choices={[
        { label: 'Join with the next line', run: () => joinWithNext(side, at) },
        { label: 'Insert an empty line above', run: () => insertGap(side, at) },
        { label: 'Remove this line', run: () => removeLine(side, at) },
      ]}
    />
  );
  return [
    { title, width: '1fr', cell: (pair) => (pair[side].trim() ? <Word form={pair[side]} /> : <small>empty</small>) },
    { title: `Mend the ${title.toLowerCase()}`, untitled: true, width: '5.5rem', cell: menu },
  ];
}

const COLUMNS: Column<Pair>[] = [
  { title: 'Line', width: '2.5rem', align: 'end', cell: ({ at }) => at + 1 },
  ...sideColumns('target', 'Text'),
  ...sideColumns('source', 'Translation'),
];

/** Shows where two sides of unequal length fall out of step, and mends it. */
export function Pairing({ target, source }: Record<Side, Line[]>): ReactNode {
  const pairs = useMemo(
    () =>
      Array.from({ length: Math.max(target.length, source.length) }, (_, at) => ({
        at,
        target: target[at]?.text ?? '',
        source: source[at]?.text ?? '',
      })),
    [target, source],
  );
  const job = useJobResult('study.outOfStep', {
    target: target.map(({ text }) => text),
    source: source.map(({ text }) => text),
  });
  const slip = job.running ? undefined : job.result?.at(0);
  const remedy = slip && remedyFor(slip);
  return (
    <>
      <Notice kind="warning">
        <div className="row">
          <span>
            The text has {counted(target.length, 'line')} and the translation {source.length}.{' '}
            {slip && `By their lengths, they fall out of step near line ${slip.target + 1}.`}
          </span>
          {remedy && <button onClick={remedy.apply}>{remedy.label}</button>}
        </div>
      </Notice>
      <DataTable label="The lines, side by side" rows={pairs} columns={COLUMNS} current={slip && pairs[slip.target]} />
    </>
  );
}
