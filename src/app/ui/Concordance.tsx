import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Hit } from '../../worker/jobs/hits';
import { DataTable, type Column } from './DataTable';
import { Tag } from './Tag';

function tokenPath({ id, at }: { id: string; at: number }): string {
  return `/annotate/${id}/${at}`;
}

/** A word in its context, linked to its place in the table. */
export function InContext({ hit }: { hit: Hit }): ReactNode {
  return (
    <div className="in-context words" dir={hit.direction}>
      <span className="before">
        <span>{hit.left}</span>
      </span>
      <Link href={tokenPath(hit)}>{hit.form}</Link>
      <span className="after">{hit.right}</span>
    </div>
  );
}

interface ConcordanceProps<Row> {
  label: string;
  hits: Row[];
  /** The title of a column for the hits' remarks. */
  remarks?: string;
  first?: Column<Row>;
  last?: Column<Row>;
}

export function Concordance<Row extends Hit>({ label, hits, remarks, first, last }: ConcordanceProps<Row>): ReactNode {
  const columns: (Column<Row> | undefined)[] = [
    first,
    {
      title: 'In context',
      width: '3fr',
      align: 'center',
      cell: (hit) => <InContext hit={hit} />,
      sortBy: (hit) => `${hit.form} ${hit.right}`,
    },
    { title: 'Tag', width: '5.5rem', cell: (hit) => <Tag name={hit.tag} />, sortBy: (hit) => hit.tag ?? '' },
    remarks
      ? { title: remarks, width: '1.2fr', cell: (hit) => hit.remark, sortBy: (hit) => hit.remark ?? '' }
      : undefined,
    last,
  ];
  return <DataTable label={label} rows={hits} columns={columns.filter((column) => column !== undefined)} />;
}
