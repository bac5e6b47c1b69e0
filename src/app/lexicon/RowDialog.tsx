import { useState, type ReactNode } from 'react';
import { InputError } from '../../corpus/problem';
import type { ProjectData } from '../../project/parts';
import type { ListRow } from '../../project/word-lists';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { Dialog } from '../ui/Dialog';
import { CheckList, Field, TagSelect } from '../ui/fields';
import { BETWEEN_TAGS, LIST_KINDS, shownFields, type ListField, type ListKind, type TableName } from './list-kinds';

/** Replaces a row, adds one or removes one. A row is found by its cells, since another tab may have moved it. */
export function changeRow<Name extends TableName>(name: Name, before?: ListRow<Name>, after?: ListRow<Name>): void {
  const kind: ListKind<ListRow<Name>> = LIST_KINDS[name];
  const keyOf = (row: ListRow<Name>): string => JSON.stringify(kind.cellsOf(row));
  // A dictionary has one entry for each word, or for each of its lemmas and features.
  const readingOf = (row: ListRow<Name>): string[] => kind.cellsOf(row).filter((_, at) => kind.fields[at].layer);
  const isSuperseded = (row: ListRow<Name>): boolean =>
    'word' in row &&
    after !== undefined &&
    'word' in after &&
    row.word === after.word &&
    readingOf(row).every((cell, at) => cell === readingOf(after)[at]);
  const beforeKey = before && keyOf(before);
  editPart(`${after ? (before ? 'change' : 'add') : 'delete'} a ${kind.rowName}`, name, (stored) => {
    const rows: ListRow<Name>[] = stored;
    const at = beforeKey === undefined ? -1 : rows.findIndex((row) => keyOf(row) === beforeKey);
    const changed = rows.toSpliced(Math.max(at, 0), at < 0 ? 0 : 1, ...(after ? [after] : []));
    return changed.filter((row) => row === after || !isSuperseded(row)) as ProjectData[Name];
  });
}

function CellField({
  field,
  value,
  isFirst,
  onChange,
}: {
  field: ListField;
  value: string;
  isFirst: boolean;
  onChange: (value: string) => void;
}): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const { title: label, kind, hint, required } = field;
  if (kind === 'tag')
    return (
      <TagSelect
        label={label}
        hint={hint}
        none={required ? 'Choose…' : 'Any'}
        tagset={tagset}
        value={value}
        onChange={onChange}
      />
    );
  if (kind !== 'tags')
    return (
      <Field
        label={label}
        hint={hint}
        className={kind === 'word' ? 'words' : undefined}
        autoFocus={isFirst}
        value={value}
        onChange={onChange}
      />
    );
  return (
    <CheckList
      inline
      label={label}
      options={tagset.tags.map(({ name }) => [name, name])}
      values={value.split(BETWEEN_TAGS).filter(Boolean)}
      onChange={(tags) => onChange(tags.join(BETWEEN_TAGS))}
    />
  );
}

interface RowDialogProps<Name extends TableName> {
  name: Name;
  /** The row to change; without one a row is added, starting from `initial`. */
  row?: ListRow<Name>;
  initial?: string[];
  onClose: () => void;
}

export function RowDialog<Name extends TableName>({ name, row, initial, onClose }: RowDialogProps<Name>): ReactNode {
  const kind: ListKind<ListRow<Name>> = LIST_KINDS[name];
  const [cells, setCells] = useState(() => (row ? kind.cellsOf(row) : kind.fields.map((_, at) => initial?.[at] ?? '')));
  const layers = useProject((state) => state.parts.layers);
  function run(): void {
    const trimmed = cells.map((cell) => cell.trim());
    const missing = kind.fields.find(({ required }, at) => required && trimmed[at] === '');
    if (missing) throw new InputError(`Fill in “${missing.title}”.`);
    changeRow(name, row, kind.rowOf(trimmed));
    onClose();
  }
  return (
    <Dialog
      title={`${kind.title}: ${row ? 'change' : 'add'} a ${kind.rowName}`}
      onClose={onClose}
      action={{ label: 'Save', run }}
    >
      {shownFields(kind, row ? [row] : [], layers).map(([at, field]) => (
        <CellField
          key={field.title}
          field={field}
          value={cells[at]}
          isFirst={at === 0}
          onChange={(value) => setCells(cells.with(at, value))}
        />
      ))}
    </Dialog>
  );
}
