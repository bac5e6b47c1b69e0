import { approve, clearTag, setTag, withToken } from '../../corpus/decisions';
import type { FirstApproval, StoredSentence } from '../../project/stored-sentence';
import { editSentences } from '../project/edit-sentences';
import { useProject } from '../project/store';
import { recall } from '../ui/preferences';
import { toast, toastError } from '../ui/Toast';
import { moveBySentence, moveTo, moveWithinSentence, nextToDo } from './movement';
import { currentSentence, focusTable, useAnnotate } from './store';
import { shownTags, usableEntry, whenFreshOrLate, whenSuggested } from './suggestions';

export type Command = (sentence: StoredSentence, at: number) => unknown;

let lastCommand: Promise<unknown> = Promise.resolve();

/** Runs a task after those before it, so that no key is lost or overtaken while one waits for the tagger or the disk. */
export function inTurn(task: () => unknown): void {
  lastCommand = lastCommand.then(task).catch(toastError);
}

/** Runs a command on the token under the cursor. */
export function perform(command: Command): void {
  inTurn(() => {
    const [sentence, { cursor }] = [currentSentence(), useAnnotate.getState()];
    return sentence && cursor && command(sentence, cursor.at);
  });
}

/** For a mouse or a finger: the keyboard goes on from where the command ends. */
export function performAndFocus(command: Command): void {
  perform(command);
  inTurn(focusTable);
}

function approvalNow(): StoredSentence['approval'] {
  return { by: recall('annotator') ?? '', at: Date.now() };
}

export function chooseTag(tag: string): Command {
  return (sentence, at) => {
    const { form, tag: stored, origin } = sentence.tokens[at];
    if (stored !== tag || origin !== 'linguist')
      editSentences(
        `tag “${form}” as ${tag}`,
        [sentence],
        [{ ...setTag(sentence, at, tag), approval: sentence.approved ? approvalNow() : undefined }],
      );
    return moveWithinSentence(at + 1);
  };
}

/** With no tags to go by, the tagger makes one up. */
function isProjectTag(tag: string | undefined): tag is string {
  return useProject.getState().parts.tagset.tags.some(({ name }) => name === tag);
}

/** Choice 1 is the tag shown; the alternatives follow. A digit that has no choice starts a tag instead. */
export function pickChoice(choice: number): Command {
  return async (sentence, at) => {
    await whenSuggested(sentence);
    const { tag, alternatives } = shownTags(sentence)[at];
    const picked = choice === 1 ? tag : alternatives[choice - 2]?.tag;
    if (isProjectTag(picked)) await chooseTag(picked)(sentence, at);
    else useAnnotate.setState({ draft: String(choice), highlighted: 0 });
  };
}

export const handBack: Command = (sentence, at) => {
  const { form, origin } = sentence.tokens[at];
  if (origin === 'linguist' || origin === 'draft')
    editSentences(`clear the tag of “${form}”`, [sentence], [clearTag(sentence, at)]);
};

/** How the tagger did on a sentence that it had never seen. A blind or reopened sentence is no such test. */
function firstApprovalOf(sentence: StoredSentence, tags: string[]): FirstApproval | undefined {
  const unaided = usableEntry(sentence)?.unaided;
  if (sentence.firstApproval || !unaided || useProject.getState().parts.blind) return sentence.firstApproval;
  const changed = tags.filter((tag, at) => tag !== unaided[at]).length;
  return { at: Date.now(), tokens: tags.length, changed, order: useAnnotate.getState().order };
}

export const approveAndGoOn: Command = async (sentence) => {
  if (sentence.approved) return moveBySentence(1);
  await whenSuggested(sentence);
  const shown = shownTags(sentence);
  const missing = shown.findIndex(
    ({ tag, source }) => tag === undefined || (source === 'suggested' && !isProjectTag(tag)),
  );
  if (missing >= 0) {
    toast(`“${sentence.tokens[missing].form}” needs one of the project’s tags first. Type one.`);
    return moveWithinSentence(missing);
  }
  const tags = shown.map(({ tag }) => tag as string);
  const next = nextToDo();
  editSentences(
    'approve a sentence',
    [sentence],
    [{ ...approve(sentence, tags), approval: approvalNow(), firstApproval: firstApprovalOf(sentence, tags) }],
  );
  if (!next) return toast('That was the last sentence to do here. Add more text on the Texts page.');
  await whenFreshOrLate(next);
  await moveTo(next, 0);
};

export const reopen: Command = (sentence) => {
  if (!sentence.approved) return;
  editSentences('reopen a sentence', [sentence], [{ ...sentence, approved: false }]);
};

export const flagToken: Command = (sentence, at) => {
  const { flagged, form } = sentence.tokens[at];
  editSentences(
    `${flagged ? 'unflag' : 'flag'} “${form}”`,
    [sentence],
    [withToken(sentence, at, { flagged: !flagged })],
  );
};

export const flagSentence: Command = (sentence) => {
  editSentences(
    `${sentence.flagged ? 'unflag' : 'flag'} a sentence`,
    [sentence],
    [{ ...sentence, flagged: !sentence.flagged }],
  );
};
