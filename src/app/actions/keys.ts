import { directionOf } from '../../corpus/direction';
import { formsOf } from '../../corpus/sentence';
import { openSentenceOf } from '../../workspace/state';
import { useLayout } from '../annotate/layout';
import { workspace } from '../project/store';
import { keyNameOf, type Keystroke } from '../ui/keyboard';
import type { Action, GridAction } from './action';
import { GRID_ACTIONS } from './grid-actions';

const ARROWS: Record<string, string> = { ArrowDown: '↓', ArrowUp: '↑', ArrowRight: '→', ArrowLeft: '←' };

/** For each of the table's arrows, the one that does its work in the present layout. */
function turnedArrows(): Partial<Record<string, string>> {
  if (useLayout.getState() === 'table') return {};
  const sentence = openSentenceOf(workspace().state);
  const isRightToLeft = sentence && directionOf(formsOf(sentence)) === 'rtl';
  const [onward, back] = isRightToLeft ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  return { ArrowDown: onward, ArrowUp: back, ArrowRight: 'ArrowDown', ArrowLeft: 'ArrowUp' };
}

export function gridActionFor(event: Keystroke): GridAction | undefined {
  const [name, turned] = [keyNameOf(event), turnedArrows()];
  return GRID_ACTIONS.find(({ keys }) => keys?.some((key) => (turned[key] ?? key) === name));
}

/** An action's keys as they are to be pressed now, for showing. */
export function keysShown(action: Action): string[] {
  const { keys = [] } = action;
  const turned = 'command' in action ? turnedArrows() : {};
  return keys.map((key) => (turned[key] ?? key).replace(/Arrow\w+/, (arrow) => ARROWS[arrow]));
}
