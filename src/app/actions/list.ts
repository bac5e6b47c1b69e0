import { focusTable, useAnnotate } from '../annotate/store';
import { guideAddress } from '../guide/sections';
import { workspace } from '../project/store';
import { PAGES, pathOf } from '../shell/pages';
import type { Action } from './action';
import { CHECK_ACTIONS, shownQuestion } from './check-actions';
import { GRID_ACTIONS } from './grid-actions';
import { useActionList } from './store';

function everywhere(label: string, run: () => unknown, ...keys: string[]): Action {
  return { group: 'Everywhere', label, keys, run };
}

function opening(label: string, path: string): Action {
  return { group: 'Everywhere', label, run: (navigate) => navigate(path) };
}

/** Every action. The keys, the menus, the command palette and the list of keys are all made from this. */
export const ACTIONS: Action[] = [
  ...GRID_ACTIONS,
  ...CHECK_ACTIONS,
  everywhere('Undo', () => workspace().undoOrRedo('undo'), 'Ctrl+Z'),
  everywhere('Redo', () => workspace().undoOrRedo('redo'), 'Ctrl+Y', 'Ctrl+Shift+Z'),
  everywhere('List every action', () => useActionList.setState({ open: 'palette' }), 'Ctrl+K'),
  everywhere('List the keys', () => useActionList.setState({ open: 'keys' }), '?', 'F1'),
  everywhere('Relearn now', () => workspace().learning.relearnNow()),
  ...PAGES.map((page) => opening(`Open ${page}`, pathOf(page))),
  opening('Add a text', '/texts/add'),
  opening('Make a sketch of the language', '/rules/sketch'),
  opening('Change the font and size of the text', '/settings/display'),
  opening('Open the guide', guideAddress('/annotate')),
];

/** For an action that is chosen from a menu or the palette, or by a key outside the grid. */
export function runAction(action: Action, navigate: (path: string) => void): void {
  if ('run' in action) return void action.run(navigate);
  if ('answer' in action) return shownQuestion.controls && action.answer(shownQuestion.controls);
  const open = workspace();
  void open.perform(action.command({ time: performance.now() }));
  void open.enqueue(() => {
    const { dialog, focusRequest } = useAnnotate.getState();
    if (action.thenOpen) navigate(action.thenOpen);
    else if (!dialog && focusRequest?.field !== 'find') focusTable();
  });
}
