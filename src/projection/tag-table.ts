import { PRESETS } from '../corpus/presets';
import { isUniversalTag, type Tagset, type UniversalTag } from '../corpus/tagset';

/** One row of the table from the translation's tags to the project's. An empty `tag` projects nothing. */
export interface TagMapping {
  source: string;
  tag: string;
}

const PENN_TAGS = PRESETS.find((preset) => preset.id === 'penn')?.tagset.tags ?? [];

/** The tags that later releases of the Penn Treebank added. */
const NEWER_PENN_TAGS = new Map<string, UniversalTag>([
  ['-LRB-', 'PUNCT'],
  ['-RRB-', 'PUNCT'],
  ['HYPH', 'PUNCT'],
  ['NFP', 'PUNCT'],
  ['AFX', 'ADJ'],
  ['ADD', 'X'],
  ['GW', 'X'],
]);

/** Where a tagset has no tag of a kind, these kinds usually take its words in. */
const NEAREST_KINDS: Partial<Record<UniversalTag, UniversalTag[]>> = {
  PROPN: ['NOUN'],
  AUX: ['VERB'],
  DET: ['PRON', 'ADJ'],
  PRON: ['NOUN'],
  NUM: ['ADJ'],
  CCONJ: ['SCONJ'],
  SCONJ: ['CCONJ', 'ADP'],
  ADP: ['PART'],
  PART: ['ADV'],
  INTJ: ['PART'],
  SYM: ['PUNCT'],
};

/** A tag's Universal tag: the one that its tagset states, or else the one that its name has as a Universal or Penn tag. */
export function universalOf(tag: string, tagset?: Tagset): UniversalTag | undefined {
  const stated = tagset?.tags.find(({ name }) => name === tag)?.universal;
  if (stated) return stated;
  if (isUniversalTag(tag)) return tag;
  return PENN_TAGS.find(({ name }) => name === tag)?.universal ?? NEWER_PENN_TAGS.get(tag);
}

function tagOfKind(kind: UniversalTag, tagset: Tagset): string | undefined {
  if (kind === 'NOUN' && tagset.noun !== undefined) return tagset.noun;
  if (kind === 'PROPN' && tagset.properNoun !== undefined) return tagset.properNoun;
  return tagset.tags.find(({ name }) => universalOf(name, tagset) === kind)?.name;
}

function defaultTag(source: string, tagset: Tagset, sourceTagset?: Tagset): string {
  if (tagset.tags.length === 0) return source;
  const kind = universalOf(source, sourceTagset);
  // The same name can mean two things: PP is a pronoun in one tagset and a preposition in another.
  const namesake = tagset.tags.find(({ name }) => name === source);
  if (namesake && (!kind || (namesake.universal ?? kind) === kind)) return source;
  if (!kind) return '';
  const kinds = [kind, ...(NEAREST_KINDS[kind] ?? [])];
  return kinds.map((each) => tagOfKind(each, tagset)).find((tag) => tag !== undefined) ?? '';
}

/** Maps the translation's tags to the project's through Universal tags. A project with no tags yet takes them as they are. */
export function defaultTagTable(sourceTags: Iterable<string>, tagset: Tagset, sourceTagset?: Tagset): TagMapping[] {
  return [...new Set(sourceTags)]
    .filter((source) => source !== '')
    .map((source) => ({ source, tag: defaultTag(source, tagset, sourceTagset) }));
}
