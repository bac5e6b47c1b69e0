export const UNIVERSAL_TAGS = [
  'NOUN',
  'PROPN',
  'VERB',
  'AUX',
  'ADJ',
  'ADV',
  'PRON',
  'DET',
  'ADP',
  'NUM',
  'CCONJ',
  'SCONJ',
  'PART',
  'INTJ',
  'PUNCT',
  'SYM',
  'X',
] as const;

export type UniversalTag = (typeof UNIVERSAL_TAGS)[number];

export interface TagDefinition {
  name: string;
  /** A short noun phrase in lower case, such as "proper noun": rules are worded with it. */
  description?: string;
  example?: string;
  universal?: UniversalTag;
  /** A letter that, with Alt, sets this tag in the table. */
  key?: string;
}

export interface Tagset {
  tags: TagDefinition[];
  /** The tags that an unknown word starts with, in lower case and capitalised. */
  noun?: string;
  properNoun?: string;
}

export function isUniversalTag(name: string): name is UniversalTag {
  return (UNIVERSAL_TAGS as readonly string[]).includes(name);
}

/** The tagset with those of `names` that it lacks added at its end. */
export function withTags(tagset: Tagset, names: Iterable<string>): Tagset {
  const present = new Set(tagset.tags.map((tag) => tag.name));
  const added = [...new Set(names)]
    .filter((name) => !present.has(name))
    .map((name): TagDefinition => (isUniversalTag(name) ? { name, universal: name } : { name }));
  return added.length === 0 ? tagset : { ...tagset, tags: [...tagset.tags, ...added] };
}
