import {
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';

export interface Column<Row> {
  title: string;
  /** A CSS grid track, such as `6rem` or `2fr`. */
  width: string;
  cell: (row: Row) => ReactNode;
  /** Makes the column sortable. */
  sortBy?: (row: Row) => string | number;
  align?: 'end' | 'center';
  /** The title is for screen readers only. */
  untitled?: boolean;
}

interface DataTableProps<Row> {
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  /** The row to scroll to and mark. */
  current?: Row;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const collator = new Intl.Collator(undefined, { numeric: true });
const SORT_NAMES = { asc: 'ascending', desc: 'descending' } as const;
const ESTIMATED_ROW_PX = 38;
/** A table this short takes only the room that its rows need. */
const FEW_ROWS = 4;

function compare(first: string | number, second: string | number): number {
  return typeof first === 'number' ? first - Number(second) : collator.compare(first, String(second));
}

/** A sortable table of any length, of which only the rows on screen are in the page. */
export function DataTable<Row extends object>({ label, rows, columns, current }: DataTableProps<Row>): ReactNode {
  const latestColumns = useRef(columns);
  latestColumns.current = columns;
  // The table sorts again whenever its definitions change, so they are rebuilt only when the columns' titles do.
  const titles = columns.map(({ title }) => title).join('\n');
  const definitions = useMemo(
    () =>
      titles.split('\n').map((id, at): ColumnDef<typeof features, Row> => ({
        id,
        accessorFn: (row) => latestColumns.current[at].sortBy?.(row) ?? '',
        sortFn: (first, second) => compare(first.getValue(id), second.getValue(id)),
      })),
    [titles],
  );
  const table = useTable({ features, columns: definitions, data: rows });
  const sorted = table.getRowModel().rows;
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ESTIMATED_ROW_PX,
    overscan: 6,
  });
  const currentIndex = current ? sorted.findIndex((row) => row.original === current) : -1;
  useEffect(() => {
    if (currentIndex >= 0) virtualizer.scrollToIndex(currentIndex, { align: 'center' });
  }, [currentIndex, virtualizer]);

  const gridTemplateColumns = columns
    .map(({ width }) => (width.endsWith('fr') ? `minmax(0, ${width})` : width))
    .join(' ');
  return (
    <div
      className="data-table"
      role="table"
      aria-label={label}
      aria-rowcount={sorted.length + 1}
      ref={scroller}
      tabIndex={0}
      data-short={rows.length <= FEW_ROWS || undefined}
    >
      <div role="row" aria-rowindex={1} className="data-row head" style={{ gridTemplateColumns }}>
        {columns.map(({ title, sortBy, align, untitled }) => {
          const column = table.getColumn(title);
          const direction = column?.getIsSorted();
          return (
            <div
              role="columnheader"
              key={title}
              className={align}
              aria-sort={direction ? SORT_NAMES[direction] : undefined}
            >
              {sortBy ? (
                <button type="button" className="sort" onClick={() => column?.toggleSorting()}>
                  {title}
                </button>
              ) : (
                <span className={untitled ? 'unseen' : undefined}>{title}</span>
              )}
            </div>
          );
        })}
      </div>
      <div role="rowgroup" className="virtual" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div
            role="row"
            key={sorted[index].id}
            aria-rowindex={index + 2}
            className={index === currentIndex ? 'data-row current' : 'data-row'}
            data-index={index}
            ref={virtualizer.measureElement}
            style={{ top: start, gridTemplateColumns }}
          >
            {columns.map(({ title, cell, align }) => (
              <div role="cell" key={title} className={align}>
                {cell(sorted[index].original)}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
