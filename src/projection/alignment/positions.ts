import type { Block, Grid } from './grid';
import type { Odds } from './word-table';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** A sentence is divided into this many zones. */
const ZONES = 6;
/** Before any links are seen, the diagonal is preferred this steeply, with the weight of this many links a zone. */
const DIAGONAL_SLOPE = 4;
const ASSUMED_LINKS = 10;
/** The jumps already tell part of what a place tells, so its odds are not taken at full strength. */
const POSITION_POWER = 0.5;

function zoneOf(position: number, length: number): number {
  return Math.floor(((position + 0.5) / length) * ZONES);
}

function diagonalOdds(sourceZone: number): number[] {
  const odds = Array.from({ length: ZONES }, (_, zone) =>
    Math.exp((-DIAGONAL_SLOPE * Math.abs(zone - sourceZone)) / ZONES),
  );
  const mean = odds.reduce((sum, each) => sum + each) / ZONES;
  return odds.map((each) => each / mean);
}

/**
 * Learns where in its sentence a source word's partner lies, from the word's own zone and tag. Languages with the same
 * word order come to prefer the diagonal; a verb-final language comes to look for verbs at the end.
 */
export class PositionModel {
  /** By source tag (no tag first), source zone and target zone. */
  private readonly odds: Float64Array;
  private readonly found: Float64Array;
  /** By source token: where the target zones for its tag and zone start. */
  private readonly starts: Int32Array;

  constructor({ blocks, sourceTags, tagNames }: Grid) {
    this.starts = new Int32Array(sourceTags.length);
    for (const { columns, firstColumn } of blocks) {
      for (let column = 0; column < columns; column++) {
        const tag = sourceTags[firstColumn + column] + 1;
        this.starts[firstColumn + column] = (tag * ZONES + zoneOf(column, columns)) * ZONES;
      }
    }
    this.found = new Float64Array((tagNames.length + 1) * ZONES * ZONES);
    this.odds = this.found.slice();
    this.reestimate();
  }

  weigh({ rows, columns, firstColumn }: Block, { ofTarget, ofSource }: Odds): void {
    for (let row = 0, cell = 0; row < rows; row++) {
      const zone = zoneOf(row, rows);
      for (let column = 0; column < columns; column++, cell++) {
        const odds = this.odds[this.starts[firstColumn + column] + zone];
        ofTarget[cell] *= odds;
        ofSource[cell] *= odds;
      }
    }
  }

  count({ rows, columns, firstColumn, firstCell }: Block, links: Float32Array): void {
    for (let row = 0, cell = firstCell; row < rows; row++) {
      const zone = zoneOf(row, rows);
      for (let column = 0; column < columns; column++, cell++) {
        this.found[this.starts[firstColumn + column] + zone] += links[cell];
      }
    }
  }

  /** Takes its odds from the links counted since the last call. */
  reestimate(): void {
    const { found, odds } = this;
    for (let start = 0; start < found.length; start += ZONES) {
      const mean = found.subarray(start, start + ZONES).reduce((sum, count) => sum + count) / ZONES;
      diagonalOdds((start / ZONES) % ZONES).forEach((assumed, zone) => {
        odds[start + zone] =
          ((found[start + zone] + ASSUMED_LINKS * assumed) / (mean + ASSUMED_LINKS)) ** POSITION_POWER;
      });
    }
    found.fill(0);
  }
}
