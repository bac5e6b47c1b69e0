import type { Block, Grid } from './grid';
import { JumpModel } from './jumps';
import { PlaceModel } from './places';
import { WordTable, type Odds, type Stemming } from './word-table';

const NEGLIGIBLE = 0.001;
const STEM_A = 4;
const STEM_B = 7;
const SRC_A = 4;
const SRC_B = 6;
const SUFFIX_LEVEL = 0;
const AGREE_POWER = 1;
const TAG_FLOOR = 0.1;
const TAG_ALL = 0;
const PLAIN_PASSES = 2;

const opening = (length: number) => (word: string) => word.slice(0, length);
const STEMMINGS: Stemming[] = [
  { target: opening(STEM_A), source: opening(SRC_A) },
  { target: opening(STEM_B), source: opening(SRC_B) },
  ...(SUFFIX_LEVEL ? [{ target: (word: string) => word.slice(-SUFFIX_LEVEL), source: opening(SRC_A) }] : []),
];

export interface Tagging {
  sourceTags: Int32Array;
  tagCount: number;
}

export class Aligner {
  /** By cell: the chance of the link. */
  readonly links: Float32Array;
  private readonly tables: WordTable[];
  private readonly places: PlaceModel;
  private readonly targetJumps = new JumpModel();
  private readonly sourceJumps = new JumpModel();
  private readonly prior: Float64Array;
  private readonly odds: Odds;
  private passes = 0;

  constructor(
    private readonly grid: Grid,
    readonly likeness: Float32Array,
    private readonly tagging: Tagging,
  ) {
    this.links = new Float32Array(grid.cellCount);
    this.tables = STEMMINGS.map((stemming) => new WordTable(grid, stemming));
    this.places = new PlaceModel(grid, tagging.sourceTags, tagging.tagCount);
    const largest = grid.blocks.reduce((most, block) => Math.max(most, block.rows * block.columns), 0);
    this.prior = new Float64Array(largest);
    this.odds = { ofTarget: new Float64Array(largest), ofSource: new Float64Array(largest) };
    for (const block of grid.blocks) {
      const { rows, columns, firstCell } = block;
      this.links.fill(INIT / Math.max(rows, columns), firstCell, firstCell + rows * columns);
      for (const table of this.tables) table.count(block, this.links, 1);
    }
  }

  pass(tagOdds?: Float32Array): void {
    for (const block of this.grid.blocks) if (block.rows * block.columns > 0) this.realign(block, tagOdds);
    this.passes += 1;
    this.places.reestimate();
    for (const jumps of [this.targetJumps, this.sourceJumps]) {
      if (this.passes === PLAIN_PASSES) jumps.preferShortJumps();
      if (this.passes > PLAIN_PASSES) jumps.reestimate();
    }
  }

  private realign(block: Block, tagOdds?: Float32Array): void {
    const { rows, columns, firstRow, firstColumn, firstCell } = block;
    const { links, prior, odds, likeness } = this;
    const { sourceTags, tagCount } = this.tagging;
    const size = rows * columns;
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, cell++) {
        const tag = sourceTags[firstColumn + column];
        const fit = tagOdds && tag >= 0 ? TAG_FLOOR + (1 - TAG_FLOOR) * tagOdds[(firstRow + row) * tagCount + tag] : 1;
        prior[cell] = TAG_ALL ? fit * (1 + likeness[firstCell + cell]) : fit + likeness[firstCell + cell];
      }
    }
    odds.ofTarget.fill(0, 0, size);
    odds.ofSource.fill(0, 0, size);
    for (const table of this.tables) {
      table.count(block, links, -1);
      table.addOdds(block, prior, odds);
    }
    this.places.weigh(block, odds.ofTarget, odds.ofSource);
    this.targetJumps.infer({ steps: rows, states: columns, stepStride: columns, stateStride: 1 }, odds.ofTarget);
    this.sourceJumps.infer({ steps: columns, states: rows, stepStride: 1, stateStride: columns }, odds.ofSource);
    for (let cell = 0; cell < size; cell++) {
      const agreed =
        AGREE_POWER === 1
          ? odds.ofTarget[cell] * odds.ofSource[cell]
          : Math.sqrt(odds.ofTarget[cell] * odds.ofSource[cell]);
      links[firstCell + cell] = agreed < NEGLIGIBLE ? 0 : agreed;
    }
    for (const table of this.tables) table.count(block, links, 1);
    this.places.count(block, links);
  }
}
const INIT = 0.3;
