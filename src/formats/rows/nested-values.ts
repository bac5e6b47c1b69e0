// Finds the sentences among nested lists and objects, as JSON or Python has them.
import type { Problem } from '../../corpus/problem';
import { CORPUS_HEADERS } from '../corpus/columns';
import type { Literal, PlacedValue } from '../corpus/literals';
import { withFindings, type Parsed } from '../corpus/parsed';
import { hasLetter, isCommonTag, lookLikeTags, share, tagShapedShare } from '../corpus/tag-shapes';
import { kindsOf } from '../table/table';
import type { ColumnRole, ReadOptions } from '../types';
import { counted, quoted } from '../wording';
import { NamedValues, readRecords } from './read-records';
import { YES, type RowGroup } from './row-sentences';

type Fields = Record<string, Literal>;
type Scalar = Exclude<Literal, Literal[] | Fields>;
type NamedList = readonly [name: string, list: Scalar[]];

const MAX_DEPTH = 8;
/** A value that is known only by its place is named by this mark and a number. */
export const UNNAMED = '#';
const DETAIL_KEYS = [
  ['reference', /^(reference|ref|id|sent(ence)?[_ ]?id)$/i],
  ['speaker', /^speaker$/i],
  ['freeTranslation', /^(translation|free[_ ]translation|text_en|english)$/i],
] as const;

const isScalar = (value: Literal): value is Scalar => typeof value !== 'object' || value === null;
const isFields = (value: Literal): value is Fields => !isScalar(value) && !Array.isArray(value);
const isScalarList = (value: Literal): value is Scalar[] => Array.isArray(value) && value.every(isScalar);
const isStringList = (value: Literal): value is Scalar[] =>
  isScalarList(value) && value.some((item) => typeof item === 'string');
const textOf = (value: Scalar): string => String(value ?? '');

const kindsByKey = new Map<string, ColumnRole | undefined>();
/** Remembered, since a large file asks about the same few keys for every token. */
function kindOf(key: string): ColumnRole | undefined {
  if (kindsByKey.size > 1_000) kindsByKey.clear();
  if (!kindsByKey.has(key)) kindsByKey.set(key, kindsOf([key], CORPUS_HEADERS)[0]);
  return kindsByKey.get(key);
}

function wordKeyOf(keys: readonly string[]): string | undefined {
  return keys.find((key) => kindOf(key) === 'word') ?? keys.find((key) => /^sent(ence)?s?$/i.test(key));
}

function detailsOf(fields: Fields): RowGroup['details'] {
  const details: RowGroup['details'] = {};
  for (const [key, value] of Object.entries(fields)) {
    if (!isScalar(value) || textOf(value) === '') continue;
    if (key === 'approved') details.approved = YES.test(textOf(value));
    for (const [detail, pattern] of DETAIL_KEYS) if (pattern.test(key)) details[detail] ??= textOf(value);
  }
  return details;
}

/** An object with a short word and a tag, or with a word alone if its list is called "tokens". */
function isToken(fields: Fields, parent: Fields): boolean {
  const keys = Object.keys(fields);
  const word = fields[wordKeyOf(keys) ?? ''];
  if (typeof word !== 'string' || word.split(' ').length > 2) return false;
  return 'tokens' in parent || keys.some((key) => kindOf(key) === 'tag' && isScalar(fields[key]));
}

class SentenceFinder {
  readonly values = new NamedValues();
  readonly groups: RowGroup[] = [];
  readonly problems: Problem[] = [];
  line = 1;

  private add(tokens: (readonly [string, string])[][], parent: Fields): void {
    const rows = tokens.map((values) => ({ line: this.line, cells: this.values.cellsOf(values) }));
    this.groups.push({ rows, details: detailsOf(parent) });
  }

  /** A list of words, and lists of what is said of them. A list of another length cannot be matched to the words. */
  private addParallel(lists: readonly NamedList[], wordKey: string, parent: Fields): void {
    const words = lists.find(([key]) => key === wordKey)?.[1] ?? [];
    const isMatched = ([, list]: NamedList): boolean => list.length === words.length;
    const tags = lists.find(
      (each) => !isMatched(each) && (kindOf(each[0]) === 'tag' || each[0].startsWith(UNNAMED)),
    )?.[1];
    if (tags && tags.length > 0) {
      const counts = `${counted(words.length, 'word')} but ${counted(tags.length, 'tag')}`;
      this.problems.push({
        line: this.line,
        message: `${quoted(words.join(' '))} has ${counts}, so it comes in untagged.`,
      });
    }
    const matched = lists.filter(isMatched);
    this.add(
      words.map((_, at) => matched.map(([key, list]) => [key, textOf(list[at])] as const)),
      parent,
    );
  }

  private visitFields(fields: Fields, depth: number): void {
    const entries = Object.entries(fields);
    const lists = entries.filter((entry): entry is [string, Scalar[]] => isScalarList(entry[1]));
    const texts = lists.filter(([, list]) => isStringList(list));
    const hasTags = (): boolean =>
      texts.slice(1).some(([, list]) => list.length === texts[0][1].length && tagShapedShare(list.map(textOf)) >= 0.7);
    const wordKey = wordKeyOf(texts.map(([key]) => key)) ?? (hasTags() ? texts[0][0] : undefined);
    if (wordKey !== undefined && !/^sentences$/i.test(wordKey)) return this.addParallel(lists, wordKey, fields);

    // A whole data set by column: a list of all the sentences' words, and a list of all their tags.
    const tables = entries.filter(
      (entry): entry is [string, Scalar[][]] => Array.isArray(entry[1]) && entry[1].every(isStringList),
    );
    const tableKey = tables.length > 1 ? wordKeyOf(tables.map(([key]) => key)) : undefined;
    if (tableKey !== undefined) {
      for (const at of tables.find(([key]) => key === tableKey)?.[1].keys() ?? []) {
        this.addParallel(
          tables.map(([key, table]) => [key, table[at] ?? []]),
          tableKey,
          {},
        );
      }
      return;
    }
    // Tools repeat some tokens in lists of entities and the like, so a list that is named for tokens stands alone.
    const before = this.groups.length;
    const named = entries.filter(([key]) => /^(tokens|words|sentences)$/.test(key));
    for (const [, value] of named) if (this.groups.length === before) this.visit(value, fields, depth + 1);
    if (this.groups.length === before) for (const [, value] of entries) this.visit(value, fields, depth + 1);
  }

  /** Lists of scalars that stand side by side are a token each, or the words and then the tags, or a sentence each. */
  private visitLists(lists: Scalar[][], parent: Fields, depth: number): void {
    const byPlace = <Item>(list: readonly Item[]): [string, Item][] => list.map((item, at) => [UNNAMED + at, item]);
    const tagShare = (list: readonly Scalar[]): number => {
      const lettered = list.map(textOf).filter(hasLetter);
      return Math.max(tagShapedShare(lettered), share(lettered, isCommonTag));
    };
    const [first, second] = lists;
    const isRegular = lists.every((list) => list.length === first.length);
    // Under a key that does not say that they are tokens, short lists may be anything.
    const isBareList =
      first.length <= 3 &&
      (Object.keys(parent).length === 0 || wordKeyOf(Object.keys(parent)) !== undefined) &&
      (depth > 0 || lists.length > 2);
    const areTuples = first.some((_, at) => at > 0 && lookLikeTags(lists.map((list) => textOf(list[at]))));
    const isTwoLists = isRegular && lists.length === 2;
    const areTagsBelow =
      isTwoLists && tagShare(second) >= 0.7 && tagShare(second) > tagShare(first) && tagShare(first.slice(1)) < 1;
    if (areTagsBelow || (isTwoLists && first.length > 3 && depth > 0 && !areTuples)) {
      this.addParallel(byPlace(lists), `${UNNAMED}0`, parent);
    } else if (isRegular && first.length > 1 && (areTuples || isBareList)) {
      this.add(
        lists.map((list) => byPlace(list.map(textOf))),
        parent,
      );
    } else if (depth === 0) {
      for (const list of lists) this.addParallel(byPlace([list]), `${UNNAMED}0`, {});
    }
  }

  visit(value: Literal, parent: Fields, depth: number): void {
    if (isScalar(value) || depth > MAX_DEPTH) return;
    if (!Array.isArray(value)) return this.visitFields(value, depth);
    if (value.length > 0 && value.every(isStringList)) return this.visitLists(value, parent, depth);
    if (!value.every(isFields) || !value.some((fields) => isToken(fields, parent))) {
      return value.forEach((item) => this.visit(item, {}, depth + 1));
    }
    // Stanza lists a multiword token beside its words, with a pair of numbers as its id.
    const tokens = value.filter(({ id }) => !Array.isArray(id)).map((fields) => Object.entries(fields));
    this.add(
      tokens.map((entries) => entries.flatMap(([key, item]) => (isScalar(item) ? [[key, textOf(item)] as const] : []))),
      parent,
    );
  }
}

/** Reads a file's values, one for the whole file or one a line. Gives nothing if they hold no tokens. */
export function readNestedValues(given: readonly PlacedValue[], options: ReadOptions): Parsed | undefined {
  const isFlat = ({ value }: PlacedValue): boolean =>
    isScalarList(value) || (isFields(value) && Object.values(value).every(isScalar));
  const values =
    given.length > 1 && given.every(isFlat) ? [{ line: 1, value: given.map(({ value }) => value) }] : given;
  const finder = new SentenceFinder();
  for (const { line, value } of values) {
    const before = finder.groups.length;
    finder.line = line;
    finder.visit(value, {}, values.length > 1 ? 1 : 0);
    if (finder.groups.length === before) finder.problems.push({ line, message: 'No words were found here.' });
  }
  const { groups, problems } = finder;
  if (!groups.some(({ rows }) => rows.length > 0)) return undefined;
  const wordKey = wordKeyOf(finder.values.header);
  // Among lists, the one called "sentence" is the words and not a number.
  const header = finder.values.header.map((name) =>
    name.startsWith(UNNAMED) ? '' : name === wordKey && kindOf(name) !== 'word' ? 'words' : name,
  );
  const wordAt = wordKey === undefined ? undefined : finder.values.header.indexOf(wordKey);
  const division = groups.length === 1 && Array.isArray(values[0].value) ? 'none' : 'sentences';
  return withFindings(readRecords({ header, groups, wordAt, division }, options), { problems });
}
