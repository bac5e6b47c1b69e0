import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { foldedKey } from '../../corpus/key';
import type { ListRow } from '../../project/word-lists';
import { ListFiles } from '../files/ListFiles';
import { usePart, useProject } from '../project/store';
import { DataTable, type Column } from '../ui/DataTable';
import { Field } from '../ui/fields';
import { counted } from '../ui/format';
import { Empty } from '../ui/Notice';
import { Word } from '../ui/Tag';
import { BETWEEN_TAGS, LIST_KINDS, shownFields, type ListField, type ListKind, type TableName } from './list-kinds';
import { changeRow, RowDialog } from './RowDialog';

function Cell({ kind, text }: { kind: ListField['kind']; text: string }): ReactNode {
  if (kind === 'word') return <Word form={text} />;
  return <bdi className={kind === 'text' ? undefined : 'tag'}>{text.replaceAll(BETWEEN_TAGS, ', ')}</bdi>;
}

export function ListEditor<Name extends TableName>({ name }: { name: Name }): ReactNode {
  type Row = ListRow<Name>;
  const kind: ListKind<Row> = LIST_KINDS[name];
  const rows: Row[] | undefined = usePart(name);
  const [filter, setFilter] = useState('');
  const wanted = foldedKey(useDeferredValue(filter).trim());
  const shown = useMemo(
    () => (wanted ? rows?.filter((row) => kind.cellsOf(row).some((cell) => foldedKey(cell).includes(wanted))) : rows),
    [rows, kind, wanted],
  );
  const layers = useProject((state) => state.parts.layers);
  const fields = useMemo(() => shownFields(kind, rows ?? [], layers), [kind, rows, layers]);
  const [editing, setEditing] = useState<{ row?: Row }>();
  if (!rows || !shown) return null;

  const columns = fields.map(([at, field]): Column<Row> => ({
    title: field.title,
    width: '1fr',
    cell: (row) => <Cell kind={field.kind} text={kind.cellsOf(row)[at]} />,
    sortBy: (row) => kind.cellsOf(row)[at],
  }));
  const actions = (row: Row): ReactNode => (
    <>
      <button className="quiet" onClick={() => setEditing({ row })}>
        Edit
      </button>
      <button className="quiet" onClick={() => changeRow(name, row)}>
        Delete
      </button>
    </>
  );
  const shape = `A table with the columns: ${fields.map(([, { title }]) => title.toLowerCase()).join(', ')}.`;
  return (
    <>
      <p>{kind.about}</p>
      <div className="row">
        <button className="primary" onClick={() => setEditing({})}>
          Add a {kind.rowName}…
        </button>
        <ListFiles name={name} title={kind.title} shape={shape} />
        <span className="spacer" />
        <span className="muted">{counted(shown.length, kind.rowName)}</span>
        <Field bare label="Filter" placeholder="Filter" value={filter} onChange={setFilter} />
      </div>
      {rows.length === 0 ? (
        <Empty title="Nothing here yet">
          <p>
            Add a {kind.rowName}, or import a spreadsheet or text file. {shape}
          </p>
        </Empty>
      ) : (
        <DataTable
          label={kind.title}
          rows={shown}
          columns={[...columns, { title: 'Actions', untitled: true, width: '7rem', cell: actions }]}
        />
      )}
      {editing && <RowDialog name={name} row={editing.row} onClose={() => setEditing(undefined)} />}
    </>
  );
}
