import { withRoom } from '../tables/grow';
import type { Lists } from '../tables/lists';
import { commonestFirst, NO_TYPE, type TypedText, type WordType } from './word-types';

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
const EDGE_COLUMNS = [EDGE];

/** A sparse matrix. The cells of row `n` lie from `starts[n]` to `starts[n + 1]`. */
export interface SparseRows {
  starts: Int32Array;
  columns: Uint16Array;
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

/** For each type, the positions of its tokens. */
function positionsByType({ types, tokens }: TypedText): Lists {
  const starts = new Int32Array(types.length + 2);
  types.forEach(({ count }, type) => (starts[type + 2] = starts[type + 1] + count));
  const values = new Int32Array(starts[types.length + 1]);
  for (let at = 0; at < tokens.length; at++) if (tokens[at] !== NO_TYPE) values[starts[tokens[at] + 1]++] = at;
  return { starts, values };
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
  const columnsOf = neighbourColumns(text.types);
  const positions = positionsByType(text);
  const counts = new Int32Array(2 * SIDE);
  const distinct = new Int32Array(counts.length);
  let distinctCount = 0;
  const countNeighbour = (type: number, side: number): void => {
    const own = type === NO_TYPE ? EDGE_COLUMNS : columnsOf[type];
    for (let at = 0; at < own.length; at++)
      if (counts[side + own[at]]++ === 0) distinct[distinctCount++] = side + own[at];
  };
  const starts = new Int32Array(rowCount + 1);
  let columns = new Uint16Array(rowCount);
  let values = new Float32Array(rowCount);
  for (let row = 0, size = 0; row < rowCount; starts[++row] = size) {
    distinctCount = 0;
    for (let at = positions.starts[row]; at < positions.starts[row + 1]; at++) {
      countNeighbour(text.tokens[positions.values[at] - 1], 0);
      countNeighbour(text.tokens[positions.values[at] + 1], SIDE);
    }
    columns = withRoom(columns, size + distinctCount);
    values = withRoom(values, size + distinctCount);
    // In a fixed order, or the rounding of sums would depend on the order of the sentences.
    distinct.subarray(0, distinctCount).sort();
    for (let at = 0; at < distinctCount; at++) {
      columns[size] = distinct[at];
      values[size++] = Math.sqrt(counts[distinct[at]]);
      counts[distinct[at]] = 0;
    }
  }
  const rows = { starts, columns, values: values.subarray(0, starts[rowCount]), columnCount: counts.length };
  reweigh(rows);
  return rows;
}
