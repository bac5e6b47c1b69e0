import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { StoredSentence } from '../../../project/stored-sentence';
import type { Cursor } from '../../../workspace/state';
import { useShownWords } from '../use-shown-words';
import { ValueBox } from './ValueBox';

// One text box serves every word. Removing it and focusing a new one would be nearly half of the work of a key.
const holder = document.createElement('div');
holder.className = 'cursor-box';

/** `moveBefore` keeps the focus. Where a browser lacks it, the box takes the focus again. */
function moveInto(parent: Element & { moveBefore?: (node: Node, child: null) => void }): void {
  if (parent.moveBefore && parent.isConnected && holder.isConnected) parent.moveBefore(holder, null);
  else parent.append(holder);
}

/** The `ref` of the value under the cursor. Between two values the box waits in the grid. */
export function holdCursorBox(value: HTMLElement | null): (() => void) | undefined {
  const grid = value?.closest('[role=grid]');
  if (!value || !grid) return undefined;
  moveInto(value);
  if (document.activeElement === document.body) holder.querySelector('input')?.focus({ preventScroll: true });
  return () => void (holder.parentElement === value && moveInto(grid));
}

export function CursorBox({ sentence, cursor }: { sentence: StoredSentence; cursor: Cursor }): ReactNode {
  const { words } = useShownWords(sentence);
  const word = words[Math.min(cursor.at, words.length - 1)];
  const shown = word.values[cursor.layer];
  return shown && createPortal(<ValueBox word={word} layer={cursor.layer} shown={shown} />, holder);
}
