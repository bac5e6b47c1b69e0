import type { ReactNode } from 'react';
import type { Hit } from '../../worker/jobs/hits';
import { DataTable, type Column } from './DataTable';
import { InContext } from './InContext';
import { Tag } from './Tag';

interface ConcordanceProps<Row> {
  label: string;
  hits: Row[];
  /** The title of a column for the hits' remarks. */
  remarks?: string;

  last?: Column<Row>;
}

export function Concordance<Row extends Hit>({ label, hits, remarks, last }: ConcordanceProps<Row>): ReactNode {
  const columns: (Column<Row> | undefined)[] = [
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
