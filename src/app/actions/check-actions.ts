import type { AnswerControls, CheckAction } from './action';

function action(label: string, key: string, answer: CheckAction['answer']): CheckAction {
  return { group: 'Check words', label, keys: [key], answer };
}

export const CHECK_ACTIONS: CheckAction[] = [
  action('Give the chosen tag to this word', 'Enter', (controls) => controls.give('one')),
  action('Give it to the ticked uses too', 'Shift+Enter', (controls) => controls.give('ticked')),
  action('Choose the next tag', 'ArrowRight', (controls) => controls.moveChoice(1)),
  action('Choose the previous tag', 'ArrowLeft', (controls) => controls.moveChoice(-1)),
  action('Go to the next use', 'ArrowDown', (controls) => controls.moveRow(1)),
  action('Go to the previous use', 'ArrowUp', (controls) => controls.moveRow(-1)),
  action('Tick or untick that use', 'Space', (controls) => controls.tick()),
  action('Open its sentence', 'Ctrl+Enter', (controls) => controls.openSentence()),
  action('Skip the word', 'PageDown', (controls) => controls.skip()),
];

/** Those of the question that is on screen, if one is. */
export const shownQuestion: { controls?: AnswerControls } = {};
