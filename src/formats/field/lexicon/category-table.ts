// The table from a lexicon's categories to a project's tags.
import { foldedKey } from '../../../corpus/key';
import type { TagDefinition } from '../../../corpus/tagset';
import type { DictionaryEntry } from '../../../corpus/word-lists';
import { categoryOf, type Category } from '../categories';

/** An empty tag leaves the category's words out. */
export type CategoryTable = [category: string, tag: string][];

function categoryOfTag({ name, description = '' }: TagDefinition): Category | undefined {
  return categoryOf(description) ?? categoryOf(name);
}

/** The tag with the category's name, else that of the same class, else that of its Universal class, else the category itself. */
function likeliestTag(category: string, tags: readonly TagDefinition[]): string {
  const key = foldedKey(category);
  const known = categoryOf(category);
  const general = known && categoryOf(known.universal);
  const tests: ((tag: TagDefinition) => boolean)[] = [
    ({ name }) => name === category,
    ({ name, description = '' }) => foldedKey(name) === key || foldedKey(description) === key,
    ({ name }) => known?.names.includes(foldedKey(name)) === true,
    (tag) => known !== undefined && categoryOfTag(tag) === known,
    (tag) => known !== undefined && categoryOfTag(tag) === general,
    (tag) => known !== undefined && (tag.universal ?? categoryOfTag(tag)?.universal) === known.universal,
  ];
  return tests.map((test) => tags.find(test)).find(Boolean)?.name ?? category;
}

export interface CategoryRow {
  category: string;
  tag: string;
  /** How many words have the category. */
  count: number;
}

/** Commonest first, each with the tag that the user chose or else the likeliest. */
export function categoryRows(
  entries: readonly DictionaryEntry[],
  tags: readonly TagDefinition[],
  chosen: CategoryTable = [],
): CategoryRow[] {
  const choices = new Map(chosen);
  const words = new Map<string, Set<string>>();
  for (const entry of entries)
    for (const tag of entry.tags) words.set(tag, (words.get(tag) ?? new Set<string>()).add(entry.word));
  const rows = Array.from(words, ([category, { size }]) => ({
    category,
    tag: choices.get(category) ?? likeliestTag(category, tags),
    count: size,
  }));
  return rows.sort((first, second) => second.count - first.count);
}

export function withCategoryTags(entries: readonly DictionaryEntry[], rows: readonly CategoryRow[]): DictionaryEntry[] {
  const tagOf = new Map(rows.map(({ category, tag }) => [category, tag]));
  return entries
    .map((entry) => ({ ...entry, tags: entry.tags.map((category) => tagOf.get(category) ?? category).filter(Boolean) }))
    .filter(({ tags }) => tags.length > 0);
}
