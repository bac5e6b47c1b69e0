import { joinFeatures, splitFeatures } from '../../corpus/features';
import type { TagDefinition } from '../../corpus/tagset';
import type { BilingualEntry, DictionaryEntry } from '../../corpus/word-lists';
import { TAG_HEADERS, WORD_HEADERS } from '../corpus/columns';
import { checkTagCount } from '../corpus/tags';
import { categoryRows, withCategoryTags, type CategoryRow, type CategoryTable } from '../field/lexicon/category-table';
import { inflectionOf, type Inflection } from '../field/lexicon/inflection';
import { readLexicon } from '../field/lexicon/read';
import type { InputFile, TableOptions } from '../types';
import { listOf, readList, writeList, type ListFormat, type ListResult, type ListRows, type ListShape } from './list';

type PlainColumn = 'word' | 'tag' | 'others' | 'gloss';
type DictionaryColumn = PlainColumn | 'lemma' | 'features';

const HEADWORDS = [...WORD_HEADERS, 'headword', 'entry', 'lexeme'];

const PLAIN_DICTIONARY: ListShape<PlainColumn> = {
  headers: {
    word: HEADWORDS,
    tag: [...TAG_HEADERS, 'likeliest tag', 'most likely tag', 'main tag', 'first tag'],
    others: ['other tags', 'other possible tags', 'possible tags', 'other tag', 'others', 'other', 'alternatives'],
    gloss: ['gloss', 'meaning', 'translation', 'definition', 'english', 'english translation'],
  },
  required: ['word', 'tag'],
  rest: 'others',
};

const DICTIONARY: ListShape<DictionaryColumn> = {
  ...PLAIN_DICTIONARY,
  headers: {
    ...PLAIN_DICTIONARY.headers,
    lemma: ['lemma', 'citation form', 'dictionary form', 'base form'],
    features: ['features', 'feats', 'morphological features', 'grammatical features'],
  },
  standIns: { word: 'lemma' },
};

const BILINGUAL: ListShape<'word' | 'translations'> = {
  headers: { word: HEADWORDS, translations: ['translations', 'translation', 'gloss', 'meaning', 'english'] },
  required: ['word', 'translations'],
  rest: 'translations',
};

// Within a cell's list, an item in square brackets may hold separators; a closing bracket inside it is doubled.
const TAG_ITEM = /\[((?:[^\]]|\]\])*)\](?![^\s,;])|[^\s,;]+/g;
const TRANSLATION_ITEM = /\[((?:[^\]]|\]\])*)\](?![^,;])|[^\s,;][^,;]*/g;

function itemsOf(cell: string, item: RegExp): string[] {
  const items = Array.from(cell.matchAll(item), ([whole, inner]) => inner?.replaceAll(']]', ']') ?? whole.trim());
  // A comma on its own is a tag in the Penn Treebank.
  return items.length === 0 && cell !== '' ? [cell] : items.filter(Boolean);
}

function cellOf(items: readonly string[], needsBrackets: RegExp): string {
  return items.map((item) => (needsBrackets.test(item) ? `[${item.replaceAll(']', ']]')}]` : item)).join(', ');
}

/** Whether two entries of one word are one reading of it. A bare entry is, if the other has all its tags. */
function isSameReading(one: DictionaryEntry, other: DictionaryEntry): boolean {
  const isCoveredBy = (bare: DictionaryEntry, full: DictionaryEntry): boolean =>
    !bare.lemma && !bare.features && bare.tags.every((tag) => full.tags.includes(tag));
  const isAlike = (one.lemma ?? '') === (other.lemma ?? '') && (one.features ?? '') === (other.features ?? '');
  return isAlike || isCoveredBy(one, other) || isCoveredBy(other, one);
}

/**
 * One entry for each word, or for each of its lemmas and features: its first row gives the likeliest tag, and all its
 * rows give possible ones.
 */
export function mergeEntries(entries: readonly DictionaryEntry[]): DictionaryEntry[] {
  const merged = new Map<string, DictionaryEntry[]>();
  for (const entry of entries) {
    const readings = merged.get(entry.word) ?? [];
    merged.set(entry.word, readings);
    const at = readings.findIndex((reading) => isSameReading(reading, entry));
    const earlier: DictionaryEntry | undefined = readings[at];
    const gloss = [...new Set([earlier?.gloss, entry.gloss])].filter(Boolean).join('; ');
    const [lemma, features] = [earlier?.lemma || entry.lemma, earlier?.features || entry.features];
    readings[earlier ? at : readings.length] = {
      word: entry.word,
      tags: [...new Set([...(earlier?.tags ?? []), ...entry.tags])],
      ...(gloss && { gloss }),
      ...(lemma && { lemma }),
      ...(features && { features }),
    };
  }
  return [...merged.values()].flat();
}

/** Three columns with no header may be word, tag and gloss: then the third looks nothing like the second. */
function hasGlossThird({ rows, hasHeader }: ListRows<DictionaryColumn>): boolean {
  if (hasHeader || rows.some(({ cells }) => cells.gloss !== '')) return false;
  const tags = new Set(rows.map(({ cells }) => cells.tag));
  const items = rows.flatMap(({ cells }) => itemsOf(cells.others, TAG_ITEM));
  const wordLike = items.filter((item) => !tags.has(item) && /\p{Ll}{3}/u.test(item));
  return wordLike.length > items.length / 2;
}

async function readDictionaryTable(file: InputFile, options: TableOptions): Promise<ListResult<DictionaryEntry>> {
  const list = await readList(file, DICTIONARY, options);
  const isGlossThird = hasGlossThird(list);
  if (isGlossThird) list.problems.push({ message: 'The third column was read as glosses, not as other tags.' });
  if (!list.hasHeader && list.rows.some(({ cells }) => cells.lemma !== '' || cells.features !== '')) {
    list.problems.push({ message: 'The fifth and sixth columns were read as lemmas and features.' });
  }
  const entries = list.rows.map(({ cells: { word, tag, others, gloss, lemma, features } }) => {
    const tagCells = isGlossThird || others === '-' ? [tag] : [tag, others];
    return {
      word,
      tags: tagCells.flatMap((cell) => itemsOf(cell, TAG_ITEM)),
      gloss: isGlossThird ? others : gloss,
      lemma,
      features: joinFeatures(splitFeatures(features)),
    };
  });
  return listOf(mergeEntries(entries.filter((entry) => entry.tags.length > 0)), list.problems);
}

export interface DictionaryOptions extends TableOptions {
  /** The tags that a lexicon's categories are matched with, where `categories` does not give one. */
  tags?: readonly TagDefinition[];
  categories?: CategoryTable;
}

/** What a LIFT or MDF lexicon gives besides its entries. */
export interface LexiconParts {
  /** The tag that each category became. */
  categories?: CategoryRow[];
  /** Absent when it has no affixes. */
  inflection?: Inflection;
}

/** A table, or a LIFT or MDF lexicon. */
export async function readDictionary(
  file: InputFile,
  options: DictionaryOptions = {},
): Promise<ListResult<DictionaryEntry> & LexiconParts> {
  const lexicon = await readLexicon(file, options.encoding);
  const { entries, problems } = lexicon ?? (await readDictionaryTable(file, options));
  checkTagCount(new Set(entries.flatMap((entry) => entry.tags)).size);
  if (!lexicon) return { entries, problems };
  const categories = categoryRows(entries, options.tags ?? [], options.categories);
  const tagged = mergeEntries(withCategoryTags(entries, categories));
  return { ...listOf(tagged, problems), categories, inflection: inflectionOf(tagged, lexicon.affixes, categories) };
}

export function writeDictionary(
  entries: readonly DictionaryEntry[],
  format: ListFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  const tagCell = (tags: string[]): string => cellOf(tags, /^\[|^-$|[\s,;]/);
  const records = entries.map(({ word, tags, gloss = '', lemma = '', features = '' }) => ({
    word,
    tag: tagCell(tags.slice(0, 1)),
    others: tagCell(tags.slice(1)),
    gloss,
    lemma,
    features,
  }));
  const isPlain = records.every(({ lemma, features }) => lemma === '' && features === '');
  return isPlain ? writeList(records, PLAIN_DICTIONARY, format) : writeList(records, DICTIONARY, format);
}

export async function readBilingualDictionary(
  file: InputFile,
  options: TableOptions = {},
): Promise<ListResult<BilingualEntry>> {
  const { rows, problems } = await readList(file, BILINGUAL, options);
  const translations = new Map<string, Set<string>>();
  for (const { cells } of rows) {
    const known = translations.get(cells.word) ?? new Set();
    itemsOf(cells.translations, TRANSLATION_ITEM).forEach((item) => known.add(item));
    translations.set(cells.word, known);
  }
  return listOf(
    Array.from(translations, ([word, known]) => ({ word, translations: [...known] })),
    problems,
  );
}

export function writeBilingualDictionary(
  entries: readonly BilingualEntry[],
  format: ListFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  const records = entries.map(({ word, translations }) => ({ word, translations: cellOf(translations, /^\[|[,;]/) }));
  return writeList(records, BILINGUAL, format);
}
