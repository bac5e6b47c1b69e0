// Works out which column of a table is which.
import { InputError, type Problem } from '../../corpus/problem';
import { CORPUS_HEADERS } from '../corpus/columns';
import { areCodesFor, hasLetter, share, tagShapedShare } from '../corpus/tag-shapes';
import type { TableRow } from '../table/row';
import { kindsOf } from '../table/table';
import type { ColumnRole, DetectedColumn, ReadOptions } from '../types';
import { changeRate, contentOf, valuesIn } from './column-content';
import { leadingRole, numberingRole } from './numbering';
import { askedColumn, chooseTagColumn, type Candidate, type TagChoice } from './tag-column';

interface Layout {
  columns: DetectedColumn[];
  notices: string[];
  problems: Problem[];
}

interface Columns {
  headers: string[];
  /** The first filled cells of each column. */
  values: string[][];
  body: readonly TableRow[];
}

type Roles = (ColumnRole | undefined)[];

const MAX_COLUMNS = 256;
const EXAMPLES = 3;

const examplesOf = (values: readonly string[]): string[] => [...new Set(values)].slice(0, EXAMPLES);

/** Whether the supposed words are a few names, and the column after them is not. */
function areSwapped(words: readonly string[], next: readonly string[]): boolean {
  const [wordKinds, nextKinds] = [new Set(words).size, new Set(next).size];
  if (tagShapedShare(next) >= 0.3 || share(words, hasLetter) < 0.6) return false;
  if (wordKinds < nextKinds && areCodesFor(next, words)) return true;
  if (nextKinds >= 100 && wordKinds < nextKinds / 5) return true;
  return words.length > 3 && tagShapedShare(words) > 0.7 && wordKinds < nextKinds;
}

/** Gives roles to the numberings before the words, and to the words. */
function placeWords(roles: Roles, { body, values }: Columns): void {
  const free = (): number[] => [...roles.keys()].filter((column) => !roles[column] && values[column].length > 0);
  const leading = values[free()[0]] ?? [];
  const countsUp =
    leading.length > 3 && numberingRole(leading) === 'position' && tagShapedShare(values[free()[1]] ?? []) < 0.7;
  for (const column of free().slice(0, roles.includes('tag') || countsUp ? -1 : -2)) {
    const role = leadingRole(body, column);
    if (!role) break;
    // Documents are numbered before their sentences.
    const earlier = roles.indexOf(role);
    const isFiner = role === 'sentence' && earlier >= 0 && changeRate(values[column]) > changeRate(values[earlier]);
    if (isFiner) roles[earlier] = 'other';
    roles[column] = earlier < 0 || isFiner ? role : 'other';
  }
  const [first, next] = free();
  const isTagFirst = next !== undefined && !roles.includes('tag') && areSwapped(values[first], values[next]);
  if (first !== undefined) roles[isTagFirst ? next : first] = 'word';
}

function namedRoles({ headers, values }: Columns, options: ReadOptions): Roles {
  const roles: Roles = kindsOf(headers, CORPUS_HEADERS);
  const [tagAt, universalAt, positionAt] = (['tag', 'universal', 'position'] as const).map((role) =>
    roles.indexOf(role),
  );
  const prefersUpos =
    (options.column ?? options.defaultColumn) === 'upos' && universalAt >= 0 && /^xpos/i.test(headers[tagAt]);
  if (prefersUpos) [roles[tagAt], roles[universalAt]] = [undefined, 'tag'];
  // A column called "id" may number the sentences instead, or be something else.
  if (positionAt >= 0) {
    const repeats = values[positionAt].length > 1 && changeRate(values[positionAt]) <= 0.5;
    const role = numberingRole(values[positionAt]) ?? (repeats ? 'sentence' : 'other');
    roles[positionAt] = role === 'sentence' && roles.includes(role) ? 'other' : role;
  }
  return roles;
}

/** What a column without a header is for, if it is not the words or the tags. */
function roleByContent({ kind }: Candidate, values: readonly string[]): ColumnRole | undefined {
  if (kind === 'lemmas') return 'lemma';
  if (kind === 'features') return kind;
  const repeats = values.length >= 6 && changeRate(values) <= 0.5 && changeRate(values) > 0;
  return repeats && numberingRole(values) === 'sentence' ? 'sentence' : undefined;
}

function guessRoles(columns: Columns, options: ReadOptions, knownWordAt?: number): TagChoice & { roles: Roles } {
  const { headers, values, body } = columns;
  const roles = namedRoles(columns, options);
  const placeTags = (at: number): void => {
    if (roles.includes('tag')) roles[roles.indexOf('tag')] = undefined;
    roles[at] = 'tag';
  };
  const isWordNamed = roles.includes('word') && knownWordAt === undefined;
  if (options.tagColumn !== undefined) placeTags(askedColumn(headers, options.tagColumn));
  if (!roles.includes('word') && knownWordAt !== undefined) roles[knownWordAt] ??= 'word';
  if (!roles.includes('word')) placeWords(roles, columns);

  const candidates = [...roles.keys()]
    .filter((at) => [undefined, 'tag', 'universal'].includes(roles[at]))
    .map((at): Candidate => {
      const content = contentOf(body, at, roles.indexOf('word'));
      return { ...content, at, header: headers[at], named: roles[at], examples: examplesOf(values[at]) };
    });
  const choice = options.tagColumn === undefined ? chooseTagColumn(candidates, isWordNamed) : {};
  if (choice.column) placeTags(choice.column.at);
  // Marks such as `*` and `-` are tags where the file has nothing else to offer.
  else if (headers.length === 2 && candidates[0]?.kind === 'nothing' && candidates[0].header === '')
    placeTags(candidates[0].at);
  for (const candidate of candidates.filter(({ header }) => header === '')) {
    const role = roleByContent(candidate, values[candidate.at]);
    if (role && !roles.includes(role)) roles[candidate.at] ??= role;
  }
  return { ...choice, roles };
}

/** `body` has no empty rows. `wordAt` is for a format that says where its words are. */
export function findLayout(
  header: readonly string[],
  body: readonly TableRow[],
  options: ReadOptions,
  wordAt?: number,
): Layout {
  const widthOf = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;
  const width = body.reduce(
    (widest, { cells }) => (cells.length > widest ? Math.max(widest, widthOf(cells)) : widest),
    widthOf(header),
  );
  if (width > MAX_COLUMNS) {
    throw new InputError(`The table has more than ${MAX_COLUMNS} columns, where it should have a word on each row.`);
  }
  const headers = Array.from({ length: width }, (_, column) => header[column] ?? '');
  const values = headers.map((_, column) => valuesIn(body, column));
  const guessed = options.columns ? undefined : guessRoles({ headers, values, body }, options, wordAt);
  const roles = options.columns ?? guessed?.roles ?? [];
  if (body.length > 0 && !roles.slice(0, width).includes('word')) throw new InputError('No column holds the words.');
  return {
    columns: headers.map((name, at) => ({
      role: roles[at] ?? 'other',
      header: name,
      examples: examplesOf(values[at]),
    })),
    notices: guessed?.notice ? [guessed.notice] : [],
    problems: guessed?.problem ? [guessed.problem] : [],
  };
}
