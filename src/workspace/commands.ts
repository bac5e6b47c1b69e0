import { approve, clearTag, setTag, withToken } from '../corpus/decisions';
import type { FirstApproval, StoredSentence } from '../project/stored-sentence';
import { shownTags, usableEntry } from './shown';
import type { Command, Workspace } from './workspace';

/** How long an approval waits for the next sentence's fresh suggestions before it moves on with the old ones. */
export const FRESH_WAIT_MS = 40;
/** How many sentences a search for a doubtful word passes before it gives up. */
const DOUBT_RANGE = 50;

function approvalNow(workspace: Workspace): StoredSentence['approval'] {
  return { by: workspace.services.recall('annotator') ?? '', at: Date.now() };
}

export function chooseTag(tag: string): Command {
  return (workspace, sentence, at) => {
    const { form, tag: stored, origin } = sentence.tokens[at];
    if (stored !== tag || origin !== 'linguist')
      workspace.edits.replaceSentences(
        `tag “${form}” as ${tag}`,
        [sentence],
        [{ ...setTag(sentence, at, tag), approval: sentence.approved ? approvalNow(workspace) : undefined }],
      );
    return workspace.navigation.moveWithinSentence(at + 1);
  };
}

/** With no tags to go by, the tagger makes one up. */
function isProjectTag(workspace: Workspace, tag: string | undefined): tag is string {
  return workspace.state.parts.tagset.tags.some(({ name }) => name === tag);
}

/** Choice 1 is the tag shown; the alternatives follow. A digit that has no choice starts a tag instead. */
export function pickChoice(choice: number, otherwise: () => void): Command {
  return async (workspace, sentence, at) => {
    await workspace.suggestions.whenAvailable(sentence);
    const { tag, alternatives } = shownTags(workspace.state, sentence)[at];
    const picked = choice === 1 ? tag : alternatives[choice - 2]?.tag;
    if (isProjectTag(workspace, picked)) await chooseTag(picked)(workspace, sentence, at);
    else otherwise();
  };
}

export const handBack: Command = (workspace, sentence, at) => {
  const { form, origin } = sentence.tokens[at];
  if (origin === 'linguist' || origin === 'draft')
    workspace.edits.replaceSentences(`clear the tag of “${form}”`, [sentence], [clearTag(sentence, at)]);
};

/** How the tagger did on a sentence that it had never seen. A blind or reopened sentence is no such test. */
function firstApprovalOf(workspace: Workspace, sentence: StoredSentence, tags: string[]): FirstApproval | undefined {
  const unaided = usableEntry(workspace.state, sentence)?.unaided;
  if (sentence.firstApproval || !unaided || workspace.state.parts.blind) return sentence.firstApproval;
  const changed = tags.filter((tag, at) => tag !== unaided[at]).length;
  return { at: Date.now(), tokens: tags.length, changed, order: workspace.state.order };
}

export const approveAndGoOn: Command = async (workspace, sentence) => {
  if (sentence.approved) return workspace.navigation.moveBySentence(1);
  await workspace.suggestions.whenAvailable(sentence);
  const shown = shownTags(workspace.state, sentence);
  const missing = shown.findIndex(
    ({ tag, source }) => tag === undefined || (source === 'suggested' && !isProjectTag(workspace, tag)),
  );
  if (missing >= 0) {
    workspace.services.showMessage(
      `“${sentence.tokens[missing].form}” needs one of the project’s tags first. Type one.`,
    );
    return workspace.navigation.moveWithinSentence(missing);
  }
  const tags = shown.map(({ tag }) => tag as string);
  const next = workspace.list.nextToDo();
  workspace.edits.replaceSentences(
    'approve a sentence',
    [sentence],
    [
      {
        ...approve(sentence, tags),
        approval: approvalNow(workspace),
        firstApproval: firstApprovalOf(workspace, sentence, tags),
      },
    ],
  );
  if (!next)
    return workspace.services.showMessage('That was the last sentence to do here. Add more text on the Texts page.');
  await workspace.suggestions.waitUntilFresh(next, FRESH_WAIT_MS);
  await workspace.navigation.moveTo(next, 0);
};

export const reopen: Command = (workspace, sentence) => {
  if (!sentence.approved) return;
  workspace.edits.replaceSentences('reopen a sentence', [sentence], [{ ...sentence, approved: false }]);
};

export const flagToken: Command = (workspace, sentence, at) => {
  const { flagged, form } = sentence.tokens[at];
  workspace.edits.replaceSentences(
    `${flagged ? 'unflag' : 'flag'} “${form}”`,
    [sentence],
    [withToken(sentence, at, { flagged: !flagged })],
  );
};

export const flagSentence: Command = (workspace, sentence) => {
  workspace.edits.replaceSentences(
    `${sentence.flagged ? 'unflag' : 'flag'} a sentence`,
    [sentence],
    [{ ...sentence, flagged: !sentence.flagged }],
  );
};

export async function moveToDoubt(workspace: Workspace, step: 1 | -1): Promise<void> {
  const { cursor } = workspace.state;
  const index = workspace.list.cursorIndex;
  const ahead = step === 1 ? workspace.list.ids.slice(index) : workspace.list.ids.slice(0, index + 1).reverse();
  for (const id of ahead.filter((other) => workspace.state.outline?.todo.has(other)).slice(0, DOUBT_RANGE)) {
    await workspace.sentences.load([id]);
    const sentence = workspace.sentences.get(id);
    if (!sentence) continue;
    await workspace.suggestions.whenAvailable(sentence);
    const isAhead = (at: number): boolean => id !== cursor?.id || (at - cursor.at) * step > 0;
    const doubts = shownTags(workspace.state, sentence).flatMap((shown, at) =>
      shown.doubtful && isAhead(at) ? at : [],
    );
    if (doubts.length > 0) return workspace.navigation.moveTo(id, step === 1 ? doubts[0] : doubts[doubts.length - 1]);
    // Passing on would leave a checked sentence unapproved behind the linguist's back.
    if (id === cursor?.id && step === 1)
      return workspace.services.showMessage('No more doubtful words in this sentence. Enter approves it.');
  }
  workspace.services.showMessage('No doubtful word nearby.');
}
