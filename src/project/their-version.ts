import { approve } from '../corpus/decisions';
import { lookupKey } from '../corpus/key';
import { renameInSentence, type Renaming } from './rename-tag';
import { toTagged, type Sentence } from '../corpus/sentence';
import type { TagDefinition } from '../corpus/tagset';
import { matchSentences } from '../evaluation/matching';
import type { ReadResult } from '../formats/types';
import { compareText, differenceOf, type Base, type Difference } from './merge';
import { bareSentence, type StoredSentence } from './stored-sentence';
import type { Text } from './text';
import type { Snapshot } from './snapshot';
import type { ReceivedText } from './parts';
import type { ProjectFile } from './project-file';
import { receivedFrom } from './share';

/** For each of their tags that we lack: one of ours, or itself to add it. */
export type TagChoices = [theirs: string, ours: string][];

export interface OurProject extends Snapshot {
  project: { id: string; createdAt: number };
}

/** A colleague's file, set against our project. */
export interface TheirVersion {
  by: string;
  /** All their sentences, in our tags. Those of a plain corpus file have no id. */
  sentences: (Sentence & { id?: string })[];
  /** Their tags as they wrote them. */
  tags: TagDefinition[];
  differences: Difference[];
  newTexts: Text[];
  newSentences: StoredSentence[];
  /** Sentences of a plain corpus file that match none of ours. */
  unmatched: Sentence[];
  received: ReceivedText[];
  /** The file was sent for a second opinion, so its lack of tags is nobody's edit. */
  isBlank: boolean;
  /** Sentences of a plain corpus file whose tags may be a tagger's guesses. */
  unapproved: number;
  /** The ids of the sentences that were approved already when one side sent them to the other. */
  seenApproved: Set<string>;
}

/** The latest version of a text that both sides are known to have had. */
function baseOf(textId: string, { project, parts }: OurProject, file: ProjectFile): Base | undefined {
  const [ours, theirs] = [parts, file.parts].map(({ received }) => received.filter((text) => text.textId === textId));
  const exchanged = [
    ...ours.filter(({ from }) => from === file.projectId),
    ...theirs.filter(({ from }) => from === project.id),
  ];
  // Failing that, both may have it from a third person, or this project may be a restored copy of the sender's.
  const candidates = exchanged.length > 0 ? exchanged : theirs;
  const latest = candidates.toSorted((first, second) => second.sentAt - first.sentAt).at(0);
  // A project restored since it sent the text may have come from a backup older than what it sent.
  const wasOurs =
    latest?.from === file.projectId || (latest?.from === project.id && latest.sentAt >= project.createdAt);
  return latest && { sentences: latest.sentences, wasOurs };
}

function fromProjectFile(snapshot: OurProject, file: ProjectFile, rename: Renaming): TheirVersion {
  const inOurTags = (sentences: StoredSentence[]): StoredSentence[] =>
    sentences.map((sentence) => renameInSentence(sentence, rename));
  const isMerged = (text: ReceivedText): boolean =>
    snapshot.parts.received.some(
      ({ from, textId, sentAt }) => from === text.from && textId === text.textId && sentAt >= text.sentAt,
    );
  const isOurs = (id: string): boolean => snapshot.texts.some((text) => text.id === id);
  const isBlank = file.parts.blind && file.purpose === 'share';
  const received = receivedFrom(file).filter((text) => !isOurs(text.textId) || !(isBlank || isMerged(text)));
  const differences = received
    .filter(({ textId }) => isOurs(textId))
    .flatMap(({ textId, sentences }) => {
      const base = baseOf(textId, snapshot, file);
      const mine = snapshot.sentences.filter((sentence) => sentence.textId === textId);
      return compareText(base && { ...base, sentences: inOurTags(base.sentences) }, mine, inOurTags(sentences));
    });
  const sentences = inOurTags(file.sentences);
  const newTexts = file.texts.filter(({ id }) => !isOurs(id));
  const newSentences = sentences.filter(({ textId }) => newTexts.some(({ id }) => id === textId));
  const sent = file.texts.flatMap(({ id }) => baseOf(id, snapshot, file)?.sentences ?? []);
  return {
    by: file.by,
    sentences,
    tags: file.parts.tagset.tags,
    differences,
    newTexts,
    newSentences,
    unmatched: [],
    received,
    isBlank,
    unapproved: 0,
    seenApproved: new Set(sent.filter(({ approved }) => approved).map(({ id }) => id)),
  };
}

/** A plain file says nothing of notes or flags, and may spell our words in another Unicode form, so only its approved tags count. */
function withTheirTags(mine: StoredSentence, theirs: Sentence): StoredSentence {
  const { tokens } = theirs;
  const isSplitAlike =
    tokens.length === mine.tokens.length &&
    tokens.every(({ form }, at) => lookupKey(form) === lookupKey(mine.tokens[at].form));
  if (!isSplitAlike)
    return {
      ...bareSentence(theirs),
      id: mine.id,
      textId: mine.textId,
      order: mine.order,
      note: mine.note,
      flagged: mine.flagged,
    };
  if (!theirs.approved) return mine;
  const tags = toTagged(theirs).tags;
  const isSame = tags.every((tag, at) => tag === mine.tokens[at].tag);
  return { ...approve(mine, tags), approval: isSame ? mine.approval : undefined };
}

function fromCorpusFile(snapshot: OurProject, sentences: Sentence[], tags: TagDefinition[]): TheirVersion {
  const { matched, differentTokens, onlyInSecond } = matchSentences(
    snapshot.sentences.map(toTagged),
    sentences.map(toTagged),
  );
  const differences = [...matched, ...differentTokens].flatMap(({ first, second }) => {
    const mine = snapshot.sentences[first];
    // The file does not say what was sent, but a sentence that we have not begun cannot have been changed by us.
    const isUnbegun = mine.tokens.every(({ origin }) => origin !== 'linguist');
    const base = isUnbegun ? { sentences: [mine], wasOurs: true } : undefined;
    return differenceOf(base, [mine], [withTheirTags(mine, sentences[second])]);
  });
  const unmatched = onlyInSecond.map((index) => sentences[index]);
  return {
    by: '',
    sentences,
    tags,
    differences,
    newTexts: [],
    newSentences: [],
    unmatched,
    received: [],
    isBlank: false,
    unapproved: sentences.filter(({ approved, tokens }) => !approved && tokens.some(({ tag }) => tag)).length,
    seenApproved: new Set(),
  };
}

export function theirVersionOf(
  snapshot: OurProject,
  file: ProjectFile | ReadResult,
  tagChoices: TagChoices,
): TheirVersion {
  const choices = new Map(tagChoices);
  const rename: Renaming = (tag) => choices.get(tag) ?? tag;
  if ('purpose' in file) return fromProjectFile(snapshot, file, rename);
  return fromCorpusFile(
    snapshot,
    file.sentences.map((sentence) => renameInSentence(sentence, rename)),
    file.tags.map(({ tag, universal }) => ({ name: tag, universal })),
  );
}
