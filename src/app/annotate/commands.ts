import type { MouseEvent } from 'react';
import type { Layer } from '../../corpus/layers';
import type { Command } from '../../workspace/workspace';
import { workspace } from '../project/store';
import { focusTable, setDraft } from './store';

export function inTurn(task: () => unknown): void {
  void workspace().enqueue(task);
}

export function perform(command: Command): void {
  void workspace().perform(command);
}

/** For a mouse or a finger: the keyboard goes on from where the command ends. */
export function performAndFocus(command: Command): void {
  perform(command);
  inTurn(focusTable);
}

/** The second click of a double click is left out: the first may have put something else under the pointer. */
export function onSingleClick(handle: (event: MouseEvent) => void): (event: MouseEvent) => void {
  return (event) => {
    event.stopPropagation();
    if (event.detail <= 1) handle(event);
  };
}

export function moveByPointer(id: string, at: number, layer?: Layer): void {
  setDraft(undefined);
  inTurn(() => workspace().navigation.moveTo(id, at, layer).then(focusTable));
}
