import { columnVisibilityFeature, tableFeatures, useTable, type ColumnDef } from '@tanstack/react-table';
import type { CSSProperties, ReactNode } from 'react';
import type { StoredSentence } from '../../../project/stored-sentence';
import type { ShownWord } from '../../../workspace/shown';
import type { Cursor } from '../../../workspace/state';
import { useProject } from '../../project/store';
import { useLayout } from '../layout';
import { COLUMNS, type GridColumn } from './columns';
import { WordRow } from './WordRow';

const features = tableFeatures({ columnVisibilityFeature, columnMeta: {} as GridColumn });
const DEFINITIONS = COLUMNS.map((meta): ColumnDef<typeof features, ShownWord> => ({ id: meta.id, meta }));

interface WordGridProps {
  sentence: StoredSentence;
  words: ShownWord[];
  /** Absent while the sentence is out of sight. */
  cursor?: Cursor;
  direction: 'ltr' | 'rtl';
}

/** A row for each word. Both layouts have these same rows and cells, and only their style differs. */
export function WordGrid({ sentence, words, cursor, direction }: WordGridProps): ReactNode {
  const layers = useProject((state) => state.parts.layers);
  const layout = useLayout();
  const isShown = ({ layer, isShownFor }: GridColumn): boolean =>
    layer && layer !== 'tag' ? layers.includes(layer) : (isShownFor?.(sentence) ?? true);
  const columnVisibility = Object.fromEntries(COLUMNS.map((column) => [column.id, isShown(column)]));
  const table = useTable({ features, columns: DEFINITIONS, data: words, state: { columnVisibility } });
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
          word={row.original}
          columns={columns}
          cursorLayer={row.original.at === cursor?.at ? cursor.layer : undefined}
        />
      ))}
    </div>
  );
}
