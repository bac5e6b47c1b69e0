import { renameInSentence, type Renaming } from './rename-tag';
import type { WordLayer } from '../corpus/layers';
import type { Sentence } from '../corpus/sentence';
import type { TagDefinition } from '../corpus/tagset';
import type { ReadResult } from '../formats/types';
import { compareText, type Difference, type TextBase } from './merge';
import type { StoredSentence } from './stored-sentence';
import type { Text } from './text';
import type { Snapshot } from './snapshot';
import type { ProjectData, Received, ReceivedLists, ReceivedText } from './parts';
import type { ProjectFile } from './project-file';
import { receivedFrom } from './share';
import { withLayersStored } from './layers';
import { compareCorpus } from './their-corpus';
import { listsSentIn, theirLists, type TheirList } from './their-lists';
import type { Base } from './three-way';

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
  /** Among them, those of the new texts. */
  sources?: ProjectFile['sources'];
  newSentences: StoredSentence[];
  /** Sentences of a plain corpus file that match none of ours. */
  unmatched: Sentence[];
  received: ReceivedText[];
  lists: TheirList[];
  receivedLists: ReceivedLists[];
  /** The layers that they have on and we do not. Their values are merged all the same. */
  layersOff: WordLayer[];
  /** The file was sent for a second opinion, so its lack of tags is nobody's edit. */
  isBlank: boolean;
  /** Sentences of a plain corpus file whose tags may be a tagger's guesses. */
  unapproved: number;
  /** The ids of the sentences that were approved already when one side sent them to the other. */
  seenApproved: Set<string>;
}

/** The latest of the versions that both sides have received, which both are therefore known to have had. */
function baseOf<Sent extends Received>(
  { project, parts }: OurProject,
  file: ProjectFile,
  recordsIn: (parts: ProjectData) => Sent[],
): Base<Sent> | undefined {
  // Copies of one project have one id, so their records do not say which copy had what.
  if (file.projectId === project.id) return undefined;
  const [ours, theirs] = [parts, file.parts].map(recordsIn);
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
  return latest && { value: latest, wasOurs };
}

function textBase(snapshot: OurProject, file: ProjectFile, textId: string): TextBase | undefined {
  const base = baseOf(snapshot, file, ({ received }) => received.filter((text) => text.textId === textId));
  return base && { ...base, value: base.value.sentences };
}

/** This version, or a later one from the same sender, has been merged. */
function isMerged(version: Received, records: readonly Received[]): boolean {
  return records.some(({ from, sentAt }) => from === version.from && sentAt >= version.sentAt);
}

function listsOf(
  snapshot: OurProject,
  file: ProjectFile,
  rename: Renaming,
): Pick<TheirVersion, 'lists' | 'receivedLists'> {
  const sent = listsSentIn(file);
  if (!sent || isMerged(sent, snapshot.parts.receivedLists)) return { lists: [], receivedLists: [] };
  const base = baseOf(snapshot, file, ({ receivedLists }) => receivedLists);
  return {
    lists: theirLists(base && { ...base, value: base.value.lists }, snapshot.parts, sent.lists, rename),
    receivedLists: file.projectId === snapshot.project.id ? [] : [sent],
  };
}

function fromProjectFile(snapshot: OurProject, file: ProjectFile, rename: Renaming): TheirVersion {
  const { layers } = snapshot.parts;
  // A value that we made editable by turning its layer on is no edit, and they may not have turned it on.
  const offThere = layers.filter((layer) => !file.parts.layers.includes(layer));
  const inOurTerms = (sentences: StoredSentence[], toStore: WordLayer[]): StoredSentence[] =>
    withLayersStored(sentences, toStore).map((sentence) => renameInSentence(sentence, rename));
  const isCopy = file.projectId === snapshot.project.id;
  const isOurs = (id: string): boolean => snapshot.texts.some((text) => text.id === id);
  const isOld = (text: ReceivedText): boolean =>
    !isCopy &&
    isMerged(
      text,
      snapshot.parts.received.filter(({ textId }) => textId === text.textId),
    );
  const isBlank = file.parts.blind && file.purpose === 'share';
  const received = receivedFrom(file).filter((text) => !isOurs(text.textId) || !(isBlank || isOld(text)));
  const differences = received
    .filter(({ textId }) => isOurs(textId))
    .flatMap(({ textId, sentences }) => {
      const base = textBase(snapshot, file, textId);
      const mine = snapshot.sentences.filter((sentence) => sentence.textId === textId);
      return compareText(
        base && { ...base, value: inOurTerms(base.value, layers) },
        mine,
        inOurTerms(sentences, offThere),
      );
    });
  const sentences = inOurTerms(file.sentences, offThere);
  const newTexts = file.texts.filter(({ id }) => !isOurs(id));
  const newSentences = sentences.filter(({ textId }) => newTexts.some(({ id }) => id === textId));
  const sent = file.texts.flatMap(({ id }) => textBase(snapshot, file, id)?.value ?? []);
  return {
    by: file.by,
    sentences,
    tags: file.parts.tagset.tags,
    differences,
    newTexts,
    sources: file.sources,
    newSentences,
    unmatched: [],
    received: isCopy ? [] : received,
    ...listsOf(snapshot, file, rename),
    layersOff: file.parts.layers.filter((layer) => !layers.includes(layer)),
    isBlank,
    unapproved: 0,
    seenApproved: new Set(sent.filter(({ approved }) => approved).map(({ id }) => id)),
  };
}

function fromCorpusFile(snapshot: OurProject, sentences: Sentence[], tags: TagDefinition[]): TheirVersion {
  return {
    by: '',
    sentences,
    tags,
    ...compareCorpus(snapshot.sentences, sentences),
    newTexts: [],
    newSentences: [],
    received: [],
    lists: [],
    receivedLists: [],
    layersOff: [],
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
