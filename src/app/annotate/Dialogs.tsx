import type { ReactNode } from 'react';
import { withToken } from '../../corpus/decisions';
import { editToken, insertToken, splitToken } from '../../corpus/edits';
import { InputError } from '../../corpus/problem';
import type { Sentence } from '../../corpus/sentence';
import type { StoredSentence } from '../../project/stored-sentence';
import { GoToDialog } from './GoToDialog';
import { onDemand } from '../ui/on-demand';
import { PromptDialog } from '../ui/PromptDialog';
import { changeText, changeWords } from '../../workspace/text-commands';
import { workspace } from '../project/store';
import { ApplyDialog } from './ApplyDialog';
import { NewTagDialog } from './NewTagDialog';
import { closeDialog, useAnnotate, latest } from './store';

const ExampleDialog = onDemand(async () => (await import('../example/ExampleDialog')).ExampleDialog);
const RewordDialog = onDemand(async () => (await import('./RewordDialog')).RewordDialog);

function partsOf(text: string): string[] {
  const parts = text.split(/\s+/);
  if (parts.length < 2) throw new InputError('Type a space where the word should be split.');
  return parts;
}

export function Dialogs(): ReactNode {
  const dialog = useAnnotate((state) => state.dialog);
  if (!dialog) return null;
  const { sentence, at } = dialog;
  const reword = (label: string, edit: (current: StoredSentence) => Sentence, cursorAt = at): Promise<void> =>
    changeWords(workspace(), label, latest(sentence), edit(latest(sentence)), cursorAt);
  const changeNote = (edit: (current: StoredSentence) => StoredSentence): void =>
    workspace().edits.replaceSentences('change a note', [latest(sentence)], [edit(latest(sentence))]);
  const { form, note } = sentence.tokens[at];
  const prompt = { onClose: closeDialog, label: 'Word', button: 'Save' };
  const notePrompt = { ...prompt, label: 'Note', allowEmpty: true };
  switch (dialog.kind) {
    case 'new-tag':
      return <NewTagDialog sentence={sentence} tag={dialog.tag} />;
    case 'example':
      return <ExampleDialog id={sentence.id} onClose={closeDialog} />;
    case 'go-to':
      return <GoToDialog />;
    case 'apply':
      return <ApplyDialog sentence={sentence} at={at} />;
    case 'reword':
      return (
        <RewordDialog
          sentence={sentence}
          onSubmit={(change) => changeText(workspace(), latest(sentence), change(latest(sentence)), at)}
          onClose={closeDialog}
        />
      );
    case 'edit':
      return (
        <PromptDialog
          {...prompt}
          title="Edit the word"
          initial={form}
          onSubmit={(text) => reword(`edit “${form}”`, (current) => editToken(current, at, text))}
        />
      );
    case 'split':
      return (
        <PromptDialog
          {...prompt}
          title="Split the word"
          hint="Type a space wherever it should be split."
          button="Split"
          initial={form}
          onSubmit={(text) => reword(`split “${form}”`, (current) => splitToken(current, at, partsOf(text)))}
        />
      );
    case 'insert-before':
    case 'insert-after': {
      const place = dialog.kind === 'insert-after' ? at + 1 : at;
      return (
        <PromptDialog
          {...prompt}
          title="Insert a word"
          button="Insert"
          onSubmit={(text) => reword(`insert “${text}”`, (current) => insertToken(current, place, text), place)}
        />
      );
    }
    case 'token-note':
      return (
        <PromptDialog
          {...notePrompt}
          title={`Note on “${form}”`}
          initial={note}
          onSubmit={(text) => changeNote((current) => withToken(current, at, { note: text || undefined }))}
        />
      );
    case 'sentence-note':
      return (
        <PromptDialog
          {...notePrompt}
          title="Note on this sentence"
          initial={sentence.note}
          onSubmit={(text) => changeNote((current) => ({ ...current, note: text }))}
        />
      );
  }
}
