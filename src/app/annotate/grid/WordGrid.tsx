import { columnVisibilityFeature, tableFeatures, useTable, type ColumnDef, type Row } from '@tanstack/react-table';
import { memo, useMemo, type CSSProperties, type ReactNode } from 'react';
import type { Layer } from '../../../corpus/layers';
import type { StoredSentence } from '../../../project/stored-sentence';
import type { ShownWord } from '../../../workspace/shown';
import type { Cursor } from '../../../workspace/state';
import { useProject } from '../../project/store';
import { moveByPointer, onSingleClick } from '../commands';
import { useLayout } from '../layout';
import { COLUMNS, type GridColumn } from './columns';

const features = tableFeatures({ columnVisibilityFeature, columnMeta: {} as GridColumn });
const DEFINITIONS = COLUMNS.map((meta): ColumnDef<typeof features, ShownWord> => ({ id: meta.id, meta }));

interface WordRowProps {
  id: string;
  row: Row<typeof features, ShownWord>;
  /** The row keeps its identity when a column is shown or hidden, and this does not. */
  visibility: Record<string, boolean>;
  cursorLayer?: Layer;
}

const WordRow = memo(function WordRow({ id, row, cursorLayer }: WordRowProps): ReactNode {
  const word = row.original;
  const columns = row.getVisibleCells().flatMap(({ column }) => column.columnDef.meta ?? []);
  return (
    <div
      role="row"
      className="token-row"
      aria-selected={cursorLayer !== undefined}
      data-flagged={word.token.flagged || undefined}
      data-noted={word.token.note ? true : undefined}
      onClick={onSingleClick(() => moveByPointer(id, word.at))}
    >
      {columns.map(({ id: name, layer, Cell }) => (
        <div
          role="gridcell"
          key={name}
          className={name}
          onClick={layer && onSingleClick(() => moveByPointer(id, word.at, layer))}
        >
          <Cell id={id} word={word} cursorLayer={cursorLayer} />
        </div>
      ))}
    </div>
  );
});

interface WordGridProps {
  sentence: StoredSentence;
  words: ShownWord[];
  cursor: Cursor;
  direction: 'ltr' | 'rtl';
}

/** A row for each word. Both layouts have these same rows and cells, and only their style differs. */
export function WordGrid({ sentence, words, cursor, direction }: WordGridProps): ReactNode {
  const layers = useProject((state) => state.parts.layers);
  const layout = useLayout();
  const visibility = useMemo(() => {
    const isShown = ({ layer, isShownFor }: GridColumn): boolean =>
      layer && layer !== 'tag' ? layers.includes(layer) : (isShownFor?.(sentence) ?? true);
    return Object.fromEntries(COLUMNS.map((column) => [column.id, isShown(column)]));
  }, [layers, sentence]);
  const table = useTable({ features, columns: DEFINITIONS, data: words, state: { columnVisibility: visibility } });
  const columns = table.getVisibleLeafColumns().flatMap(({ columnDef }) => columnDef.meta ?? []);
  const style = { '--columns': columns.map(({ width }) => width).join(' ') } as CSSProperties;
  return (
    <div className={`word-grid as-${layout}`} style={style} dir={direction}>
      <div role="row" className="token-row head">
        {columns.map(({ id, title }) => (
          <div role="columnheader" key={id} data-column={id}>
            {title}
          </div>
        ))}
      </div>
      {table.getRowModel().rows.map((row) => (
        <WordRow
          key={row.original.at}
          id={sentence.id}
          row={row}
          visibility={visibility}
          cursorLayer={row.original.at === cursor.at ? cursor.layer : undefined}
        />
      ))}
    </div>
  );
}
