// What a column holds, judged by its values and the words beside them.
import { hasLetter, isCommonTag, share, tagShapedShare } from '../corpus/tag-shapes';
import { commonest, countsOf } from '../table/delimited';
import type { TableRow } from '../table/row';

/** Each is worded to follow "holds". */
type ContentKind =
  | 'nothing'
  | 'numbers'
  | 'entity or chunk labels'
  | 'lemmas'
  | 'features'
  | 'syntax'
  | 'one value for many words in a row'
  | 'too many different values'
  | 'tags';

export interface ColumnContent {
  kind: ContentKind;
  /** How many different values there are among those looked at. */
  distinct: number;
  /** The values are so much like tags that no header is needed to say so. */
  isConvincing: boolean;
  /** Higher for values that are more like tags. */
  score: number;
}

type Pair = readonly [word: string, value: string];

export const SAMPLE_ROWS = 2_000;
/** With fewer different words, how many different values there are says little. */
const FEWEST_WORDS_TO_COUNT = 30;

const PLACEHOLDER = /^(?:_|--?|\*|)$/;
const NUMBER = /^[-+]?\d+(?:[-.,:]\d+)*(?:e-?\d+)?$/;
const SPAN_LABEL = /^(?:O|[BIESLU][-_].+|[BI])$/;
const ENTITY = /^(?:O|PER|PERS|PERSON|LOC|LOCATION|ORG|ORGANI[SZ]ATION|MISC|DATE|TIME|GPE|CITY|COUNTRY|NUMBER)$/i;
const PARSE_PIECE = /^(?:\([^\s*]+)*\*\)*$/;
const RELATION =
  /^(?:\d+:)?(?:root|[nc]?subj|sbj|[di]?obj|obl|[an]mod|advmod|nummod|case|mark|[cx]comp|acl|advcl|appos|compound|flat|dep|pred|atr|sb)(?::.*)?$/i;

/** The first rows in which the column is filled, however far down they start. */
function filledRows(rows: readonly TableRow[], column: number): TableRow[] {
  const filled: TableRow[] = [];
  for (const row of rows) if (row.cells[column] && filled.push(row) === SAMPLE_ROWS) break;
  return filled;
}

export function valuesIn(rows: readonly TableRow[], column: number): string[] {
  return filledRows(rows, column).map(({ cells }) => cells[column]);
}

/** From 0 to 1: how often a value differs from the one before it. */
export function changeRate(values: readonly string[]): number {
  return values.filter((value, at) => at > 0 && value !== values[at - 1]).length / Math.max(1, values.length - 1);
}

function bare(text: string): string {
  return /[^ -~]/.test(text) ? text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '') : text.toLowerCase();
}

function resembles([word, value]: Pair): boolean {
  const [form, stem] = [bare(word), bare(value)];
  return form === stem || (stem.length >= 3 && (form.includes(stem.slice(0, 4)) || form.startsWith(stem.slice(0, 3))));
}

/** The share of the uses of repeated words that have their word's commonest value. */
function determinedShare(pairs: readonly Pair[]): number {
  const byWord = new Map<string, string[]>();
  for (const [word, value] of pairs) {
    const values = byWord.get(word);
    if (values) values.push(value);
    else byWord.set(word, [value]);
  }
  const repeated = [...byWord.values()].filter((values) => values.length > 1);
  const uses = repeated.reduce((sum, { length }) => sum + length, 0);
  const agreeing = repeated.reduce((sum, values) => sum + Math.max(...countsOf(values).values()), 0);
  return uses === 0 ? 1 : agreeing / uses;
}

/** Tags set punctuation apart from words. A column of languages or speakers gives both the same values. */
function treatsMarksAsWords(pairs: readonly Pair[]): boolean {
  const usual = commonest(pairs.filter(([word]) => hasLetter(word)).map(([, value]) => value));
  const marks = pairs.filter(([word]) => /^\p{Terminal_Punctuation}$/u.test(word));
  return share(marks, ([, value]) => value === usual) >= 0.5;
}

function kindOf(pairs: readonly Pair[], values: readonly string[]): ContentKind {
  const counts = [...countsOf(values)];
  const matching = (pattern: RegExp): number =>
    counts.reduce((sum, [value, count]) => (pattern.test(value) ? sum + count : sum), 0) / values.length;
  const lettered = pairs.filter(([word]) => hasLetter(word));
  if (values.length === 0) return 'nothing';
  if (matching(NUMBER) >= 0.9) return 'numbers';
  if (matching(SPAN_LABEL) >= 0.95 || matching(ENTITY) >= 0.9 || matching(/^O$/) >= 0.6)
    return 'entity or chunk labels';
  if (share(lettered, resembles) >= 0.35) return 'lemmas';
  if (matching(/^[\w[\]]+=[^=]/) >= 0.7) return 'features';
  if (matching(PARSE_PIECE) >= 0.7 || matching(RELATION) >= 0.35) return 'syntax';
  const isSteady = values.length >= FEWEST_WORDS_TO_COUNT && changeRate(values) < 0.1;
  return isSteady && share(values, isCommonTag) < 0.5 ? 'one value for many words in a row' : 'tags';
}

export function contentOf(rows: readonly TableRow[], column: number, wordAt: number): ColumnContent {
  const filled = filledRows(rows, column);
  const pairs = filled
    .map(({ cells }): Pair => [cells[wordAt] ?? '', cells[column]])
    .filter(([, value]) => !PLACEHOLDER.test(value));
  const values = pairs.map(([, value]) => value);
  const distinct = new Set(values).size;
  const words = new Set(pairs.map(([word]) => word)).size;
  const variety = Math.min(1, distinct / Math.max(1, words));
  const [shaped, determined] = [tagShapedShare(values), determinedShare(pairs)];
  const common = share(values.filter(hasLetter), isCommonTag);
  const canCount = words >= FEWEST_WORDS_TO_COUNT;

  const found = kindOf(pairs, values);
  const isVaried = words >= 10 * FEWEST_WORDS_TO_COUNT && variety > 0.6;
  const kind = found === 'tags' && isVaried ? 'too many different values' : found;
  // Every word has a tag, whereas a column of cases or tenses is mostly blank.
  const coverage = pairs.length / Math.max(1, filled.length);
  const areFew = canCount && distinct >= 5 && variety <= 0.3 && determined >= 0.75;
  const isUnlikely = (canCount && distinct < 4) || treatsMarksAsWords(pairs);
  return {
    kind,
    distinct,
    isConvincing: kind === 'tags' && coverage >= 0.8 && (common >= 0.6 || areFew || (shaped >= 0.9 && distinct > 2)),
    score: 2 * common + shaped + 2 * (1 - variety) + determined + 2 * coverage - (isUnlikely ? 2 : 0),
  };
}
