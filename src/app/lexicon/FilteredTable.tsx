import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { foldedKeyIn } from '../../corpus/key';
import { useProject } from '../project/store';
import { DataTable, type Column } from '../ui/DataTable';
import { Check, Field, TagSelect } from '../ui/fields';
import { counted } from '../ui/format';

/** A list of words or lemmas, and how its rows are filtered. */
export interface FilteredList<Row> {
  label: string;
  rowName: string;
  columns: Column<Row>[];
  placeholder: string;
  /** What the typed filter is looked for in. */
  textsOf: (row: Row) => string[];
  hasTag: (row: Row, tag: string) => boolean;
  /** The box that keeps only the rows with several of something. */
  several: { label: string; countOf: (row: Row) => number };
}

interface FilteredTableProps<Row> {
  list: FilteredList<Row>;
  rows: Row[];
  /** Shown between the filters and the table. */
  children?: ReactNode;
}

export function FilteredTable<Row extends object>({ list, rows, children }: FilteredTableProps<Row>): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const [filter, setFilter] = useState('');
  const [tag, setTag] = useState('');
  const [onlySeveral, setOnlySeveral] = useState(false);
  const keyOf = useMemo(() => foldedKeyIn(rows, list.textsOf), [rows, list]);
  const wanted = keyOf(useDeferredValue(filter).trim());
  const shown = useMemo(
    () =>
      rows.filter(
        (row) =>
          (!onlySeveral || list.several.countOf(row) > 1) &&
          (!tag || list.hasTag(row, tag)) &&
          (!wanted || list.textsOf(row).some((text) => keyOf(text).includes(wanted))),
      ),
    [rows, list, keyOf, wanted, tag, onlySeveral],
  );
  return (
    <>
      <div className="row">
        <Field bare label="Filter" placeholder={list.placeholder} value={filter} onChange={setFilter} />
        <TagSelect bare label="Tag" none="Any tag" tagset={tagset} value={tag} onChange={setTag} />
        <Check label={list.several.label} checked={onlySeveral} onChange={setOnlySeveral} />
        <span className="spacer" />
        <span className="muted">{counted(shown.length, list.rowName)}</span>
      </div>
      {children}
      <DataTable label={list.label} rows={shown} columns={list.columns} />
    </>
  );
}
