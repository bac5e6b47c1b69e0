import type { ReactNode } from 'react';
import { withToken } from '../../corpus/decisions';
import { editToken, insertToken, splitToken } from '../../corpus/edits';
import { InputError } from '../../corpus/problem';
import type { Sentence } from '../../corpus/sentence';
import { parseTagList, withDefinitions } from '../../corpus/tag-list';
import type { StoredSentence } from '../../project/stored-sentence';
import { addTag, editPart } from '../project/edit-project';
import { useJob, useJobResult } from '../project/use-job';
import { openSentenceOf } from '../../workspace/state';
import { GoToDialog } from './GoToDialog';
import { Dialog } from '../ui/Dialog';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { onDemand } from '../ui/on-demand';
import { PromptDialog } from '../ui/PromptDialog';
import { Tag, Word } from '../ui/Tag';
import { toast } from '../ui/Toast';
import { chooseValue } from '../../workspace/commands';
import { shownTags } from '../../workspace/shown';
import { changeText, changeWords } from '../../workspace/text-commands';
import { useProject, workspace } from '../project/store';
import { InContext } from '../ui/InContext';
import { perform } from './commands';
import { closeDialog, useAnnotate } from './store';

const ExampleDialog = onDemand(async () => (await import('../example/ExampleDialog')).ExampleDialog);
const RewordDialog = onDemand(async () => (await import('./RewordDialog')).RewordDialog);

interface TokenProps {
  sentence: StoredSentence;
  at: number;
}

function NewTagDialog({ sentence, tag }: { sentence: StoredSentence; tag: string }): ReactNode {
  const isFirstUse = useProject((state) => state.parts.tagset.tags.length === 0);
  function run(): void {
    latest(sentence);
    addTag(tag);
    closeDialog();
    perform(chooseValue('tag', tag));
  }
  const list = parseTagList(tag);
  function addList(): void {
    editPart(`add ${counted(list.length, 'tag')}`, 'tagset', (tagset) => withDefinitions(tagset, list));
    closeDialog();
  }
  if (list.length > 1 || tag.includes('\n')) {
    return (
      <Dialog
        title={`Add ${counted(list.length, 'tag')}?`}
        onClose={closeDialog}
        action={{ label: 'Add tags', run: addList, focused: isFirstUse }}
        otherButtons={
          !tag.includes('\n') && (
            <button type="button" onClick={run}>
              It is one tag
            </button>
          )
        }
      >
        <p dir="auto">This looks like a list of tags: {list.map(({ name }) => name).join(', ')}.</p>
      </Dialog>
    );
  }
  // The button does not take the focus, so that the Enter after a slip of the fingers adds nothing.
  return (
    <Dialog title="Add a new tag?" onClose={closeDialog} action={{ label: 'Add tag', run, focused: isFirstUse }}>
      <p>
        <Tag name={tag} /> is not one of this project’s tags. If it is a slip, press Escape.
      </p>
    </Dialog>
  );
}

function ApplyDialog({ sentence, at }: TokenProps): ReactNode {
  const projectId = useProject((state) => state.id);
  const { form } = sentence.tokens[at];
  const tag = shownTags(workspace().state, sentence)[at];
  const input = { projectId, form, id: sentence.id, at };
  const uses = useJobResult('read.otherUses', input);
  const job = useJob();
  async function run(): Promise<void> {
    // The key may be pressed before the uses are on screen.
    const open = uses.result?.open ?? (await job.run('read.otherUses', input))?.result.open;
    if (!tag || !open) return;
    if (open.length > 0 && !(await job.run('write.retag', { projectId, tokens: open, tag }))) return;
    toast(`${counted(open.length, 'use')} of “${form}” set to ${tag}.`);
    closeDialog();
  }
  return (
    <Dialog
      title="Apply to the other uses"
      onClose={closeDialog}
      action={{ label: 'Apply', run, disabled: !tag, focused: true }}
    >
      {!tag && <p>Give this word a tag first.</p>}
      {tag && uses.result && (
        <p>
          {counted(uses.result.open.length, 'other use')} of <Word form={form} /> in unapproved sentences will be set to{' '}
          <Tag name={tag} />. Tags that you have set stay as they are, and Undo takes it all back.
        </p>
      )}
      {uses.result?.openExamples.map((hit) => (
        <InContext key={`${hit.id} ${hit.at}`} hit={hit} />
      ))}
      <JobStatus job={uses} label="Looking" />
      <JobStatus job={job} label="Tagging" />
    </Dialog>
  );
}

function partsOf(text: string): string[] {
  const parts = text.split(/\s+/);
  if (parts.length < 2) throw new InputError('Type a space where the word should be split.');
  return parts;
}

/** The sentence as it is now. It may have been tagged in another tab while the dialog was open, but not reworded. */
function latest(opened: StoredSentence): StoredSentence {
  const sentence = openSentenceOf(workspace().state);
  const textOf = ({ id, note, tokens }: StoredSentence): string =>
    JSON.stringify([id, note, tokens.map((token) => [token.form, token.note])]);
  if (sentence && textOf(sentence) === textOf(opened)) return sentence;
  throw new InputError('Another tab has just changed this sentence. Close this box and look at it again.');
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
