import { foldedKey } from '../../corpus/key';
import type { SentencePair } from '../bitext';
import { memoised } from '../memo';

/** A pair with more cells than this is a paragraph rather than a sentence, and is left without links. */
const MOST_CELLS = 100_000;

/** One sentence pair: a row for each target word and a column for each source word, stored row by row. */
export interface Block {
  rows: number;
  columns: number;
  /** Where it starts among the grid's target tokens, source tokens and cells. */
  firstRow: number;
  firstColumn: number;
  firstCell: number;
}

/** Numbers every token of a bitext, and every cell (a possible link), so that facts about them fit in flat arrays. */
export interface Grid {
  blocks: Block[];
  /** The folded keys of all the tokens. */
  targetWords: string[];
  sourceWords: string[];
  sourceTags: string[];
  cellCount: number;
}

export function gridOf(pairs: readonly SentencePair[]): Grid {
  const keyOf = memoised(foldedKey);
  const grid: Grid = { blocks: [], targetWords: [], sourceWords: [], sourceTags: [], cellCount: 0 };
  for (const { forms, source } of pairs) {
    const rows = forms.length;
    const columns = rows * source.forms.length > MOST_CELLS ? 0 : source.forms.length;
    const { targetWords, sourceWords, sourceTags } = grid;
    grid.blocks.push({
      rows,
      columns,
      firstRow: targetWords.length,
      firstColumn: sourceWords.length,
      firstCell: grid.cellCount,
    });
    for (const form of forms) targetWords.push(keyOf(form));
    for (let at = 0; at < columns; at++) {
      sourceWords.push(keyOf(source.forms[at]));
      sourceTags.push(source.tags[at]);
    }
    grid.cellCount += rows * columns;
  }
  return grid;
}
