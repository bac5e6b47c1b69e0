import { tagsUsed } from '../../corpus/decisions';
import { InputError, type Progress } from '../../corpus/problem';
import { runningText, toTagged, type Sentence } from '../../corpus/sentence';
import { withTags, type TagDefinition } from '../../corpus/tagset';
import { agreement, type Agreement } from '../../evaluation/agreement';
import type { VersionSentence } from '../../evaluation/matching';
import { commitUnlessChanged } from '../../storage/commit';
import { ConflictError } from '../../storage/failure';
import type { Difference } from '../../project/merge';
import type { Patch } from '../../project/patch';
import type { StoredSnapshot } from '../../storage/mirror';
import { orderAfter } from '../../project/new-text';
import { hitOf, type Hit } from './hits';
import { snapshotOf, type InProject } from './project';
import { readTheirVersion, type TheirVersion } from './their-version';

const UNMATCHED_SHOWN = 20;

export interface TeamInput extends InProject {
  file: File;
  /** For each of their tags that we lack: one of ours, or itself to add it. */
  tagChoices: [theirs: string, ours: string][];
}

export interface MergePlan extends Pick<TheirVersion, 'by' | 'isBlank' | 'unapproved'> {
  clock: number;
  /** How many sentences only they changed. */
  automatic: number;
  toSettle: Difference[];
  newTexts: string[];
  unmatched: { count: number; examples: string[] };
  /** Their tags that we lack, and those that they describe otherwise. */
  foreignTags: TagDefinition[];
  redefinedTags: TagDefinition[];
}

function foreignTags({ parts }: StoredSnapshot, theirs: TheirVersion): TagDefinition[] {
  const ours = new Set(parts.tagset.tags.map(({ name }) => name));
  return withTags({ tags: theirs.tags }, tagsUsed(theirs.sentences)).tags.filter(({ name }) => !ours.has(name));
}

export async function planMerge({ projectId, file, tagChoices }: TeamInput): Promise<MergePlan> {
  const snapshot = await snapshotOf(projectId);
  const theirs = await readTheirVersion(snapshot, file, tagChoices);
  const toSettle = theirs.differences.filter(({ kind }) => kind !== 'theirs');
  const descriptions = new Map(snapshot.parts.tagset.tags.map(({ name, description }) => [name, description]));
  const isOpen = theirs.differences.length + theirs.newTexts.length > 0 || tagChoices.length > 0;
  return {
    clock: snapshot.project.clock,
    by: theirs.by,
    isBlank: theirs.isBlank,
    unapproved: theirs.unapproved,
    automatic: theirs.differences.length - toSettle.length,
    toSettle,
    newTexts: theirs.newTexts.map(({ name }) => name),
    unmatched: {
      count: theirs.unmatched.length,
      examples: theirs.unmatched.slice(0, UNMATCHED_SHOWN).map(({ tokens }) => runningText(tokens)),
    },
    foreignTags: isOpen ? foreignTags(snapshot, theirs) : [],
    redefinedTags: theirs.tags.filter(
      ({ name, description }) => description && (descriptions.get(name) ?? description) !== description,
    ),
  };
}

function mergePatch(
  snapshot: StoredSnapshot,
  theirs: TheirVersion,
  input: TeamInput & { takeTheirs: boolean[] },
): Patch {
  const answers = input.takeTheirs.values();
  // A sentence that keeps our tags is written too, since it may have gained their notes.
  const chosen = theirs.differences.flatMap((each) =>
    each.kind === 'theirs' || answers.next().value ? each.theirs : each.mine,
  );
  const replaced = new Map(theirs.differences.flatMap(({ mine }) => mine.map((sentence) => [sentence.id, sentence])));
  const sentences = [...chosen, ...theirs.newSentences];
  const kept = new Set(sentences.map(({ id }) => id));
  const { tagset, received } = snapshot.parts;
  const added = foreignTags(snapshot, theirs).filter(({ name }) =>
    input.tagChoices.some(([from, to]) => from === name && to === name),
  );
  const tags = [...tagset.tags, ...added];
  const unsettled = [...tagsUsed(sentences)].find((tag) => !tags.some(({ name }) => name === tag));
  if (unsettled !== undefined) throw new InputError(`Say first what their tag ${unsettled} stands for.`);
  const older = received.filter(
    (text) => !theirs.received.some(({ from, textId }) => from === text.from && textId === text.textId),
  );
  return {
    sentences: sentences.map((sentence) => ({ ...sentence, firstApproval: replaced.get(sentence.id)?.firstApproval })),
    removeSentences: [...replaced.keys()].filter((id) => !kept.has(id)),
    texts: theirs.newTexts.map((text, at) => ({ ...text, order: orderAfter(snapshot.texts) + at })),
    parts: { tagset: { ...tagset, tags }, received: [...older, ...theirs.received] },
  };
}

/** `takeTheirs` answers the plan's differences to settle, and `clock` is the plan's. */
export async function merge(
  input: TeamInput & { clock: number; takeTheirs: boolean[] },
  progress: Progress,
): Promise<void> {
  const { projectId, file, tagChoices, clock } = input;
  async function prepare(): Promise<Patch> {
    const snapshot = await snapshotOf(projectId);
    if (snapshot.project.clock !== clock) throw new ConflictError();
    return mergePatch(snapshot, await readTheirVersion(snapshot, file, tagChoices), input);
  }
  await commitUnlessChanged(projectId, `merge “${file.name}”`, prepare, progress);
}

export interface AgreementReport extends Pick<Agreement, 'tokens' | 'agreement' | 'kappa' | 'perTag' | 'confusion'> {
  /** How many of the sentences that both approved one side had from the other with its tags. */
  notIndependent: number;
  differentlySplit: Hit[];
  /** Each hit's remark is the colleague's tag. */
  disagreements: Hit[];
}

/** Only approved sentences are anyone's opinion. */
function opinionOf(sentence: Sentence & { id?: string }): VersionSentence {
  const { forms, tags } = toTagged(sentence);
  return { id: sentence.id, forms, tags: sentence.approved ? tags : tags.map(() => '') };
}

export async function compareWith({ projectId, file, tagChoices }: TeamInput): Promise<AgreementReport> {
  const snapshot = await snapshotOf(projectId);
  const theirs = await readTheirVersion(snapshot, file, tagChoices);
  const { sentences } = snapshot;
  const result = agreement(sentences.map(opinionOf), theirs.sentences.map(opinionOf));
  if (result.tokens === 0)
    throw new InputError('No sentence is approved both here and in the file, so there is no agreement to measure.');
  const theirApproved = new Set(theirs.sentences.flatMap(({ id, approved }) => (approved ? [id] : [])));
  return {
    ...result,
    notIndependent: sentences.filter(
      ({ id, approved }) => approved && theirApproved.has(id) && theirs.seenApproved.has(id),
    ).length,
    differentlySplit: result.differentTokens.map(({ first }) => hitOf(sentences[first], 0)),
    disagreements: result.disagreements.map((each) =>
      hitOf(sentences[each.sentences.first], each.position, each.secondTag),
    ),
  };
}
