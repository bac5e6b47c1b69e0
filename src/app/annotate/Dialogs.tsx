import type { ReactNode } from 'react';
import { withToken } from '../../corpus/decisions';
import { editToken, insertToken, splitToken } from '../../corpus/edits';
import { InputError } from '../../corpus/problem';
import type { StoredSentence } from '../../storage/rows';
import { addTag } from '../project/edit-project';
import { editSentences } from '../project/edit-sentences';
import { useSentences } from '../project/sentence-cache';
import { useProject } from '../project/store';
import { useJob, useJobResult } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { PromptDialog } from '../ui/PromptDialog';
import { InContext } from '../ui/Concordance';
import { Tag, Word } from '../ui/Tag';
import { toast } from '../ui/Toast';
import { chooseTag, perform } from './commands';
import { closeDialog, useAnnotate } from './store';
import { shownTags } from './suggestions';
import { changeWords } from './text-commands';

interface TokenProps {
  sentence: StoredSentence;
  at: number;
}

function NewTagDialog({ tag }: { tag: string }): ReactNode {
  const isFirstUse = useProject((state) => state.parts.tagset.tags.length === 0);
  function run(): void {
    addTag(tag);
    closeDialog();
    perform(chooseTag(tag));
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
  const { tag } = shownTags(sentence)[at];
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

export function Dialogs(): ReactNode {
  const dialog = useAnnotate((state) => state.dialog);
  const cursor = useAnnotate((state) => dialog && state.cursor);
  const sentence = useSentences(({ rows }) => cursor && rows.get(cursor.id));
  if (!dialog || !cursor || !sentence?.tokens[cursor.at]) return null;
  const { at } = cursor;
  const { form, note } = sentence.tokens[at];
  const prompt = { onClose: closeDialog, label: 'Word', button: 'Save' };
  const notePrompt = { ...prompt, label: 'Note', allowEmpty: true };
  switch (dialog.kind) {
    case 'new-tag':
      return <NewTagDialog tag={dialog.tag} />;
    case 'apply':
      return <ApplyDialog sentence={sentence} at={at} />;
    case 'edit':
      return (
        <PromptDialog
          {...prompt}
          title="Edit the word"
          initial={form}
          onSubmit={(text) => changeWords(`edit “${form}”`, sentence, editToken(sentence, at, text), at)}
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
          onSubmit={(text) => changeWords(`split “${form}”`, sentence, splitToken(sentence, at, partsOf(text)), at)}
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
          onSubmit={(text) => changeWords(`insert “${text}”`, sentence, insertToken(sentence, place, text), place)}
        />
      );
    }
    case 'token-note':
      return (
        <PromptDialog
          {...notePrompt}
          title={`Note on “${form}”`}
          initial={note}
          onSubmit={(text) =>
            editSentences('change a note', [sentence], [withToken(sentence, at, { note: text || undefined })])
          }
        />
      );
    case 'sentence-note':
      return (
        <PromptDialog
          {...notePrompt}
          title="Note on this sentence"
          initial={sentence.note}
          onSubmit={(text) => editSentences('change a note', [sentence], [{ ...sentence, note: text }])}
        />
      );
  }
}
