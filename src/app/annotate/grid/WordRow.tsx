import { memo, type ReactNode } from 'react';
import type { Layer } from '../../../corpus/layers';
import type { ShownWord } from '../../../workspace/shown';
import { moveByPointer, onSingleClick } from '../commands';
import type { CellProps } from './cells';
import type { GridColumn } from './columns';

interface WordRowProps extends CellProps {
  columns: GridColumn[];
}

/** Away from the cursor, only a marked word shows the tagger's chances, which differ in every answer. */
function looksSame(before: ShownWord, after: ShownWord): boolean {
  return (
    before.token === after.token &&
    (Object.keys(after.values) as Layer[]).every((layer) => {
      const [old, now] = [before.values[layer], after.values[layer]];
      return old?.value === now?.value && old?.source === now?.source && !old?.isMarked && !now?.isMarked;
    })
  );
}

function needsNoRedraw(before: WordRowProps, after: WordRowProps): boolean {
  return (
    before.id === after.id &&
    before.cursorLayer === after.cursorLayer &&
    before.columns.length === after.columns.length &&
    before.columns.every((column, at) => column === after.columns[at]) &&
    (before.word === after.word || (!after.cursorLayer && looksSame(before.word, after.word)))
  );
}

export const WordRow = memo(function WordRow({ id, word, columns, cursorLayer }: WordRowProps): ReactNode {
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
}, needsNoRedraw);
