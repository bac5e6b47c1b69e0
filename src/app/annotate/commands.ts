import type { Command } from '../../workspace/workspace';
import { workspace } from '../project/store';
import { focusTable } from './store';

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
