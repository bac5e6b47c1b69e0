import type { BilingualDictionary } from '../bilingual';
import { NO_TAG, type Block, type Grid } from './grid';
import { JumpModel } from './jumps';
import { likenesses } from './likeness';
import { PositionModel } from './positions';
import { WordTable, type Odds, type Stemmer } from './word-table';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** Short stems pool the forms of a word, whichever end it inflects at; a long one keeps apart words that begin alike. */
const STEMMERS: Stemmer[] = [(key) => key.slice(0, 4), (key) => key.slice(-4), (key) => key.slice(0, 7)];
/** Jumps are learned only after this many passes, when there are links worth learning them from. */
const PASSES_WITHOUT_JUMPS = 2;
/** How much of a link each word starts with, spread over its sentence. */
const STARTING_LINK = 0.3;
/** The odds on a link between the same spelling, between two marks, and between a mark and a word. */
const TWIN_ODDS = 3000;
const MARK_ODDS = 5;
const MARK_WORD_ODDS = 0.1;
/** The odds left to a link whose source tag the target word is thought unable to have. */
const MISFIT_ODDS = 0.1;
/** A smaller chance is taken as none, which spares most of the counting. */
const NEGLIGIBLE = 0.001;
/** The least chance at which a link is shown. */
const LIKELY = 0.4;

export const UNLINKED = -1;

/**
 * Links the words of a bitext. Two hidden Markov models, one for each direction, share their counts and count only what
 * both believe (Liang, Taskar and Klein, 2006). Counts are updated after each sentence, so a few passes are enough.
 */
export class Aligner {
  /** By cell: the chance of the link, by both directions. */
  readonly links: Float32Array;
  /** By target token: its likeliest column, or UNLINKED. One direction is enough, so words can share a partner. */
  readonly partners: Int32Array;
  private readonly likenesses: Float32Array;
  private readonly tables: WordTable[];
  private readonly positions: PositionModel;
  private readonly targetJumps = new JumpModel();
  private readonly sourceJumps = new JumpModel();
  /** Room for the cells of one block. */
  private readonly prior: Float64Array;
  private readonly odds: Odds;
  private passes = 0;

  constructor(
    private readonly grid: Grid,
    dictionary: BilingualDictionary,
  ) {
    this.links = new Float32Array(grid.cellCount);
    this.partners = new Int32Array(grid.target.size).fill(UNLINKED);
    this.likenesses = likenesses(grid, dictionary);
    this.tables = STEMMERS.map((stemOf) => new WordTable(grid, stemOf));
    this.positions = new PositionModel(grid);
    const largest = grid.blocks.reduce((most, block) => Math.max(most, block.rows * block.columns), 0);
    this.prior = new Float64Array(largest);
    this.odds = { ofTarget: new Float64Array(largest), ofSource: new Float64Array(largest) };
    for (const block of grid.blocks) {
      const { rows, columns, firstCell } = block;
      this.links.fill(STARTING_LINK / Math.max(rows, columns), firstCell, firstCell + rows * columns);
      for (const table of this.tables) table.count(block, this.links, 1);
    }
  }

  /** `tagOdds`, by target token and tag, is how much likelier than other tokens that one is to have the tag. */
  pass(tagOdds?: Float32Array): void {
    for (const block of this.grid.blocks) if (block.rows * block.columns > 0) this.realign(block, tagOdds);
    this.passes += 1;
    this.positions.reestimate();
    for (const jumps of [this.targetJumps, this.sourceJumps]) {
      if (this.passes === PASSES_WITHOUT_JUMPS) jumps.preferShortJumps();
      if (this.passes > PASSES_WITHOUT_JUMPS) jumps.reestimate();
    }
  }

  private realign(block: Block, tagOdds?: Float32Array): void {
    const { rows, columns } = block;
    const { links, odds } = this;
    this.setPrior(block, tagOdds);
    odds.ofTarget.fill(0, 0, rows * columns);
    odds.ofSource.fill(0, 0, rows * columns);
    for (const table of this.tables) {
      table.count(block, links, -1);
      table.addOdds(block, this.prior, odds);
    }
    this.positions.weigh(block, odds);
    this.targetJumps.infer({ steps: rows, states: columns, stepStride: columns, stateStride: 1 }, odds.ofTarget);
    this.sourceJumps.infer({ steps: columns, states: rows, stepStride: 1, stateStride: columns }, odds.ofSource);
    this.keepAgreed(block);
    for (const table of this.tables) table.count(block, links, 1);
    this.positions.count(block, links);
  }

  private setPrior({ rows, columns, firstRow, firstColumn, firstCell }: Block, tagOdds?: Float32Array): void {
    const { target, source, sourceTags, tagNames } = this.grid;
    for (let row = 0, cell = 0; row < rows; row++) {
      const isMark = target.shapes[firstRow + row] === 'mark';
      const firstTag = (firstRow + row) * tagNames.length;
      for (let column = 0; column < columns; column++, cell++) {
        const tag = sourceTags[firstColumn + column];
        let fit = 1;
        if (isMark !== (source.shapes[firstColumn + column] === 'mark')) fit = MARK_WORD_ODDS;
        else if (isMark) fit = MARK_ODDS;
        else if (tagOdds && tag !== NO_TAG) fit = MISFIT_ODDS + (1 - MISFIT_ODDS) * tagOdds[firstTag + tag];
        this.prior[cell] = fit + TWIN_ODDS * this.likenesses[firstCell + cell];
      }
    }
  }

  private keepAgreed({ rows, columns, firstRow, firstCell }: Block): void {
    const { ofTarget, ofSource } = this.odds;
    for (let row = 0, cell = 0; row < rows; row++) {
      let best = LIKELY;
      this.partners[firstRow + row] = UNLINKED;
      for (let column = 0; column < columns; column++, cell++) {
        const agreed = ofTarget[cell] * ofSource[cell];
        this.links[firstCell + cell] = agreed < NEGLIGIBLE ? 0 : agreed;
        const chance = (ofTarget[cell] + agreed) / 2;
        if (chance <= best) continue;
        best = chance;
        this.partners[firstRow + row] = column;
      }
    }
  }
}
