import { tagsUsed } from '../corpus/decisions';
import { InputError } from '../corpus/problem';
import { runningText } from '../corpus/sentence';
import { withTags, type TagDefinition } from '../corpus/tagset';
import type { Difference } from './merge';
import { orderAfter } from './new-text';
import type { Patch } from './patch';
import type { Snapshot } from './snapshot';
import type { ListClash, TheirList } from './their-lists';
import type { TagChoices, TheirVersion } from './their-version';

const UNMATCHED_SHOWN = 20;

export interface MergePlan extends Pick<TheirVersion, 'by' | 'isBlank' | 'unapproved' | 'layersOff'> {
  /** How many sentences merge by themselves. */
  automatic: number;
  /** The sentences first, then the lists. */
  toSettle: (Difference | ListClash)[];
  lists: Pick<TheirList, 'label' | 'automatic' | 'examples'>[];
  newTexts: string[];
  unmatched: { count: number; examples: string[] };
  /** Their tags that we lack, and those that they describe otherwise. */
  foreignTags: TagDefinition[];
  redefinedTags: TagDefinition[];
}

function foreignTags({ parts }: Snapshot, theirs: TheirVersion): TagDefinition[] {
  const ours = new Set(parts.tagset.tags.map(({ name }) => name));
  const inLists = theirs.lists.flatMap(({ clashes, merged }) => merged(clashes.map(() => true)).tags);
  return withTags({ tags: theirs.tags }, [...tagsUsed(theirs.sentences), ...inLists]).tags.filter(
    ({ name }) => !ours.has(name),
  );
}

export function mergePlan(snapshot: Snapshot, theirs: TheirVersion, tagChoices: TagChoices): MergePlan {
  const toSettle = theirs.differences.filter(({ kind }) => kind !== 'theirs');
  const descriptions = new Map(snapshot.parts.tagset.tags.map(({ name, description }) => [name, description]));
  const isOpen = theirs.differences.length + theirs.newTexts.length + theirs.lists.length > 0 || tagChoices.length > 0;
  return {
    by: theirs.by,
    isBlank: theirs.isBlank,
    unapproved: theirs.unapproved,
    automatic: theirs.differences.length - toSettle.length,
    toSettle: [...toSettle, ...theirs.lists.flatMap(({ clashes }) => clashes)],
    lists: theirs.lists.flatMap(({ label, automatic, examples }) =>
      automatic > 0 ? { label, automatic, examples } : [],
    ),
    layersOff: theirs.layersOff,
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

/** `takeTheirs` answers the plan's differences to settle. */
export function mergePatch(
  snapshot: Snapshot,
  theirs: TheirVersion,
  { tagChoices, takeTheirs }: { tagChoices: TagChoices; takeTheirs: boolean[] },
): Patch {
  const answers = takeTheirs.values();
  // A sentence that keeps our tags is written too, since it may have gained their notes.
  const chosen = theirs.differences.flatMap((each) =>
    each.kind === 'theirs' || answers.next().value ? each.theirs : each.mine,
  );
  const replaced = new Map(theirs.differences.flatMap(({ mine }) => mine.map((sentence) => [sentence.id, sentence])));
  const sentences = [...chosen, ...theirs.newSentences];
  const kept = new Set(sentences.map(({ id }) => id));
  const lists = theirs.lists.map(({ name, clashes, merged }) => ({
    name,
    ...merged(clashes.map(() => answers.next().value === true)),
  }));
  const { tagset, received, receivedLists } = snapshot.parts;
  const added = foreignTags(snapshot, theirs).filter(({ name }) =>
    tagChoices.some(([from, to]) => from === name && to === name),
  );
  const tags = [...tagset.tags, ...added];
  const unsettled = [...new Set([...tagsUsed(sentences), ...lists.flatMap((list) => list.tags)])].find(
    (tag) => !tags.some(({ name }) => name === tag),
  );
  if (unsettled !== undefined) throw new InputError(`Say first what their tag ${unsettled} stands for.`);
  const older = received.filter(
    (text) => !theirs.received.some(({ from, textId }) => from === text.from && textId === text.textId),
  );
  const olderLists = receivedLists.filter((old) => !theirs.receivedLists.some(({ from }) => from === old.from));
  return {
    sentences: sentences.map((sentence) => ({ ...sentence, firstApproval: replaced.get(sentence.id)?.firstApproval })),
    removeSentences: [...replaced.keys()].filter((id) => !kept.has(id)),
    texts: theirs.newTexts.map((text, at) => ({ ...text, order: orderAfter(snapshot.texts) + at })),
    sources: theirs.sources,
    parts: {
      ...Object.fromEntries(lists.map(({ name, rows }) => [name, rows])),
      tagset: { ...tagset, tags },
      received: [...older, ...theirs.received],
      receivedLists: [...olderLists, ...theirs.receivedLists],
    },
  };
}
