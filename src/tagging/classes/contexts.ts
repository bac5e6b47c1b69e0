import { commonestFirst, type TypedText, type WordType } from './word-types';

// These constants were chosen on the dev files and the last fifth of the training files of the sets with raw text.

const CONTEXT_WORDS = 250;
const CONTEXT_AFFIXES = 150;
const AFFIX_LENGTH = 2;
/** A context's weight falls as this power of its frequency, to which `RARE_CONTEXT` is added. */
const FREQUENCY_POWER = 0.25;
const RARE_CONTEXT = 20;

/** The columns for one side of a word: the commonest words, then prefixes, suffixes, any name and the sentence's edge. */
const NAME = CONTEXT_WORDS + 2 * CONTEXT_AFFIXES;
const EDGE = NAME + 1;
const SIDE = EDGE + 1;

/** A sparse matrix. The cells of row `n` lie from `starts[n]` to `starts[n + 1]`. */
export interface SparseRows {
  starts: Int32Array;
  columns: Int32Array;
  values: Float32Array;
  columnCount: number;
}

/** The columns, from `first` on, of the commonest affixes. */
function affixColumns(
  types: readonly WordType[],
  affixOf: (key: string) => string,
  first: number,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { key, count } of types) counts.set(affixOf(key), (counts.get(affixOf(key)) ?? 0) + count);
  const ranked = [...counts].map(([key, count]) => ({ key, count })).sort(commonestFirst);
  return new Map(ranked.slice(0, CONTEXT_AFFIXES).map(({ key }, rank) => [key, first + rank]));
}

/** For each word, the columns in which it counts as a neighbour. */
function neighbourColumns(types: readonly WordType[]): number[][] {
  const prefixOf = (key: string): string => key.slice(0, AFFIX_LENGTH);
  const suffixOf = (key: string): string => key.slice(-AFFIX_LENGTH);
  const rarer = types.slice(CONTEXT_WORDS);
  const prefixes = affixColumns(rarer, prefixOf, CONTEXT_WORDS);
  const suffixes = affixColumns(rarer, suffixOf, CONTEXT_WORDS + CONTEXT_AFFIXES);
  return types.map(({ key, inside, capitalised }, rank) => {
    if (rank < CONTEXT_WORDS) return [rank];
    if (capitalised * 2 > inside) return [NAME];
    return [prefixes.get(prefixOf(key)), suffixes.get(suffixOf(key))].filter((column) => column !== undefined);
  });
}

/** For each of the first `rowCount` words, the column of every neighbour that it has. */
function listNeighbours({ types, sentences }: TypedText, rowCount: number): number[][] {
  const columnsOf = neighbourColumns(types);
  const lists = Array.from({ length: rowCount }, (): number[] => []);
  for (const sentence of sentences) {
    sentence.forEach((type, at) => {
      if (type >= rowCount) return;
      const list = lists[type];
      if (at === 0) list.push(EDGE);
      else for (const column of columnsOf[sentence[at - 1]]) list.push(column);
      if (at === sentence.length - 1) list.push(SIDE + EDGE);
      else for (const column of columnsOf[sentence[at + 1]]) list.push(SIDE + column);
    });
  }
  return lists;
}

/** Damps the common contexts, and gives each row a length of 1. */
function reweigh({ starts, columns, values, columnCount }: SparseRows): void {
  const totals = new Float64Array(columnCount).fill(RARE_CONTEXT);
  values.forEach((value, cell) => (totals[columns[cell]] += value));
  const weights = totals.map((total) => total ** -FREQUENCY_POWER);
  for (let row = 0; row + 1 < starts.length; row++) {
    let squares = 0;
    for (let cell = starts[row]; cell < starts[row + 1]; cell++)
      squares += (values[cell] *= weights[columns[cell]]) ** 2;
    for (let cell = starts[row]; cell < starts[row + 1]; cell++) values[cell] /= Math.sqrt(squares);
  }
}

/** A row for each of the `rowCount` commonest words, from the square roots of how often each neighbour stands by it. */
export function contextRows(text: TypedText, rowCount: number): SparseRows {
  const counts = new Int32Array(2 * SIDE);
  const starts = [0];
  const columns: number[] = [];
  const values: number[] = [];
  for (const list of listNeighbours(text, rowCount)) {
    const distinct = list.filter((column) => counts[column]++ === 0);
    // In a fixed order, or the rounding of sums would depend on the order of the sentences.
    for (const column of Int32Array.from(distinct).sort()) {
      columns.push(column);
      values.push(Math.sqrt(counts[column]));
      counts[column] = 0;
    }
    starts.push(columns.length);
  }
  const rows = {
    starts: Int32Array.from(starts),
    columns: Int32Array.from(columns),
    values: Float32Array.from(values),
    columnCount: counts.length,
  };
  reweigh(rows);
  return rows;
}
