import { deleteToken, mergeTokens } from '../../corpus/edits';
import { approveAndGoOn } from '../../workspace/approval';
import { clearValue, flagSentence, flagToken, moveToDoubt, reopenSentence } from '../../workspace/commands';
import type { Navigation } from '../../workspace/navigation';
import { shownTags } from '../../workspace/shown';
import { changeWords, deleteSentence, joinNextSentence, splitSentenceHere } from '../../workspace/text-commands';
import type { Command } from '../../workspace/workspace';
import { setLayout, useLayout } from '../annotate/layout';
import { openDialog, useAnnotate, type OpenDialog } from '../annotate/store';
import { startRuleFrom } from '../rules/draft';
import type { GridAction } from './action';

function action(
  group: GridAction['group'],
  label: string,
  command: Command,
  more: Partial<GridAction> = {},
): GridAction {
  return { group, label, command: () => command, ...more };
}

function moving(label: string, move: (navigation: Navigation) => unknown, ...keys: string[]): GridAction {
  return action('Moving', label, ({ navigation }) => move(navigation), { keys });
}

function asking(dialog: OpenDialog): Command {
  return () => openDialog(dialog);
}

const joinNextWord: Command = (workspace, sentence, at) =>
  changeWords(workspace, 'join two words', sentence, mergeTokens(sentence, at), at);
const deleteWord: Command = (workspace, sentence, at) =>
  changeWords(workspace, 'delete a word', sentence, deleteToken(sentence, at), at);
const writeRule: Command = ({ state }, sentence, at) => startRuleFrom(sentence, at, shownTags(state, sentence));
const switchLayout: Command = () => setLayout(useLayout.getState() === 'table' ? 'interlinear' : 'table');
const findWord: Command = () => useAnnotate.setState({ focusRequest: { field: 'find' } });
const skip: Command = ({ navigation }) => navigation.moveBySentence(1);

export const GRID_ACTIONS: GridAction[] = [
  { group: 'Tagging', label: 'Approve the sentence and go on', keys: ['Enter'], command: approveAndGoOn },
  action('Tagging', 'Switch between table and interlinear', switchLayout, { keys: ['Ctrl+I'] }),

  moving('Next word', (navigation) => navigation.moveByToken(1), 'ArrowDown'),
  moving('Previous word', (navigation) => navigation.moveByToken(-1), 'ArrowUp'),
  action('Moving', 'Next doubtful word', moveToDoubt(1), { keys: ['ArrowRight'] }),
  action('Moving', 'Previous doubtful word', moveToDoubt(-1), { keys: ['ArrowLeft'] }),
  moving('First word', (navigation) => navigation.moveWithinSentence(0), 'Home'),
  moving('Last word', (navigation) => navigation.moveWithinSentence(Infinity), 'End'),
  moving('Previous sentence', (navigation) => navigation.moveBySentence(-1), 'PageUp', 'Shift+ArrowUp'),
  action('Moving', 'Go to a sentence or reference…', asking({ kind: 'go-to' }), { keys: ['Ctrl+G'] }),
  action('Moving', 'Find a word', findWord, { keys: ['Ctrl+F'] }),

  action('Word', 'Edit the word…', asking({ kind: 'edit' }), { menuLabel: 'Edit…', keys: ['F2'] }),
  action('Word', 'Split the word…', asking({ kind: 'split' }), { menuLabel: 'Split…' }),
  action('Word', 'Join with the next word', joinNextWord, { menuLabel: 'Join with the next word' }),
  action('Word', 'Insert a word before…', asking({ kind: 'insert-before' }), { menuLabel: 'Insert a word before…' }),
  action('Word', 'Insert a word after…', asking({ kind: 'insert-after' }), { menuLabel: 'Insert a word after…' }),
  action('Word', 'Delete the word', deleteWord, { menuLabel: 'Delete' }),
  action('Word', 'Flag or unflag the word', flagToken, { menuLabel: 'Flag or unflag', keys: ['Ctrl+B'] }),
  action('Word', 'Note on the word…', asking({ kind: 'token-note' }), { menuLabel: 'Note…', keys: ['Ctrl+E'] }),
  action('Word', 'Let the tagger choose again', clearValue, {
    menuLabel: 'Let the tagger choose again',
    keys: ['Delete', 'Shift+Backspace'],
  }),
  action('Word', 'Apply the tag to the word’s other uses…', asking({ kind: 'apply' }), {
    menuLabel: 'Apply its tag to the other uses…',
    keys: ['Ctrl+U'],
  }),
  action('Word', 'Write a rule from the word…', writeRule, {
    menuLabel: 'Write a rule from it…',
    thenOpen: '/rules/own',
  }),

  action('Sentence', 'Skip the sentence', skip, {
    menuLabel: 'Skip',
    keys: ['PageDown', 'Shift+ArrowDown', 'Shift+Enter'],
  }),
  action('Sentence', 'Reopen an approved sentence', reopenSentence, { menuLabel: 'Reopen', keys: ['Ctrl+O'] }),
  action('Sentence', 'Edit the sentence as text…', asking({ kind: 'reword' }), {
    menuLabel: 'Edit as text…',
    keys: ['Shift+F2'],
  }),
  action('Sentence', 'Split the sentence before this word', splitSentenceHere, { menuLabel: 'Split before this word' }),
  action('Sentence', 'Join with the next sentence', joinNextSentence, { menuLabel: 'Join with the next sentence' }),
  action('Sentence', 'Delete the sentence', deleteSentence, { menuLabel: 'Delete' }),
  action('Sentence', 'Flag or unflag the sentence', flagSentence, {
    menuLabel: 'Flag or unflag',
    keys: ['Ctrl+Shift+B'],
  }),
  action('Sentence', 'Note on the sentence…', asking({ kind: 'sentence-note' }), { menuLabel: 'Note…' }),
  action('Sentence', 'Copy the sentence as an example…', asking({ kind: 'example' }), {
    menuLabel: 'Copy as an example…',
  }),
];
