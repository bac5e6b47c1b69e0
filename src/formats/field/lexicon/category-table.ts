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
export function likeliestTag(category: string, tags: readonly TagDefinition[]): string {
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

/** Each category with the number of its words, commonest first. */
export function countCategories(entries: readonly DictionaryEntry[]): [category: string, count: number][] {
  const words = new Map<string, Set<string>>();
  for (const { word, tags } of entries)
    for (const tag of tags) words.set(tag, (words.get(tag) ?? new Set<string>()).add(word));
  return Array.from(words, ([category, set]): [string, number] => [category, set.size]).sort(
    (first, second) => second[1] - first[1],
  );
}

/** The rows that the user chose, and a guess for each of the other categories. */
export function categoryTable(
  entries: readonly DictionaryEntry[],
  tags: readonly TagDefinition[],
  chosen: CategoryTable = [],
): CategoryTable {
  const choices = new Map(chosen);
  return countCategories(entries).map(([category]) => [
    category,
    choices.get(category) ?? likeliestTag(category, tags),
  ]);
}

export function withCategoryTags(entries: readonly DictionaryEntry[], table: CategoryTable): DictionaryEntry[] {
  const tagOf = new Map(table);
  return entries
    .map((entry) => ({ ...entry, tags: entry.tags.map((category) => tagOf.get(category) ?? category).filter(Boolean) }))
    .filter(({ tags }) => tags.length > 0);
}
