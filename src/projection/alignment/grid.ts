import { foldedKeyIn } from '../../corpus/key';
import { Interner } from '../../tagging/tables/interner';
import type { SentencePair } from '../bitext';
import { memoised } from '../memo';
import { inSentence, shapeOf, type Shape } from '../shape';

/** A pair with more cells than this is a page rather than a sentence, and is left without links. */
const MOST_CELLS = 100_000;

export const NO_TAG = -1;

/** One sentence pair: a row for each target word and a column for each source word, stored row by row. */
export interface Block {
  rows: number;
  columns: number;
  /** Where it starts among the grid's target tokens, source tokens and cells. */
  firstRow: number;
  firstColumn: number;
  firstCell: number;
}

/** The tokens of one language, numbered through all the sentences. */
export class Side {
  /** By word: its folded key, and how many tokens it has. */
  readonly keys: string[];
  readonly counts: Int32Array;
  /** By token. */
  readonly words: Int32Array;
  readonly shapes: Shape[];

  constructor(sentences: readonly (readonly string[])[]) {
    const interner = new Interner();
    const foldedKey = foldedKeyIn(sentences, (forms) => forms);
    const shapeOfForm = memoised(shapeOf);
    this.words = Int32Array.from(sentences.flat().map(memoised((form) => interner.intern(foldedKey(form)))));
    this.shapes = sentences.flatMap((forms) => inSentence(forms.map(shapeOfForm)));
    this.keys = interner.names;
    this.counts = new Int32Array(interner.size);
    for (const word of this.words) this.counts[word] += 1;
  }

  get size(): number {
    return this.words.length;
  }
}

/** Numbers every token of a bitext, and every cell (a possible link), so that facts about them fit in flat arrays. */
export interface Grid {
  blocks: Block[];
  cellCount: number;
  target: Side;
  source: Side;
  tagNames: string[];
  /** By source token: an index into `tagNames`, or NO_TAG. */
  sourceTags: Int32Array;
}

export function gridOf(pairs: readonly SentencePair[]): Grid {
  const next = { firstRow: 0, firstColumn: 0, firstCell: 0 };
  const blocks = pairs.map(({ forms, source }): Block => {
    const rows = forms.length;
    const columns = rows * source.forms.length > MOST_CELLS ? 0 : source.forms.length;
    const block = { rows, columns, ...next };
    next.firstRow += rows;
    next.firstColumn += source.forms.length;
    next.firstCell += rows * columns;
    return block;
  });
  const tags = new Interner();
  const sourceTags = pairs.flatMap((pair) => pair.source.tags.map((tag) => (tag === '' ? NO_TAG : tags.intern(tag))));
  return {
    blocks,
    cellCount: next.firstCell,
    target: new Side(pairs.map((pair) => pair.forms)),
    source: new Side(pairs.map((pair) => pair.source.forms)),
    tagNames: tags.names,
    sourceTags: Int32Array.from(sourceTags),
  };
}
