import type { Block, Grid } from './grid';

/** A sentence is divided into this many zones. */
const ZONES = 6;
/** Links that are assumed to lie on the diagonal, and anywhere, before any are seen. */
const DIAGONAL_LINKS = 2;
const PLACE_SMOOTHING = 10;

function zoneOf(position: number, length: number): number {
  return Math.floor(((position + 0.5) / length) * ZONES);
}

/**
 * Learns where in its sentence a source word's partner lies, from the word's own zone and tag. Languages with the same
 * word order come to prefer the diagonal; a verb-final language comes to look for verbs at the end.
 */
export class PlaceModel {
  /** By source token: where the zones for its kind (its tag and zone) start in the arrays below. */
  private readonly kinds: Int32Array;
  private readonly odds: Float64Array;
  /** The links that would fall into each zone by chance, and those that did. */
  private readonly expected: Float64Array;
  private readonly found: Float64Array;

  constructor(grid: Grid, sourceTags: Int32Array, tagCount: number) {
    this.kinds = new Int32Array(sourceTags.length);
    for (const { columns, firstColumn } of grid.blocks) {
      for (let column = 0; column < columns; column++) {
        const tag = sourceTags[firstColumn + column] + 1;
        this.kinds[firstColumn + column] = (tag * ZONES + zoneOf(column, columns)) * ZONES;
      }
    }
    this.found = new Float64Array((tagCount + 1) * ZONES * ZONES);
    this.expected = this.found.slice();
    this.odds = this.found.map((_, at) => diagonalOdds(at));
  }

  weigh({ rows, columns, firstColumn }: Block, first: Float64Array, second: Float64Array): void {
    for (let row = 0, cell = 0; row < rows; row++) {
      const zone = zoneOf(row, rows);
      for (let column = 0; column < columns; column++, cell++) {
        const odds = this.odds[this.kinds[firstColumn + column] + zone];
        first[cell] *= odds;
        second[cell] *= odds;
      }
    }
  }

  count({ rows, columns, firstColumn, firstCell }: Block, links: Float32Array): void {
    for (let row = 0, cell = firstCell; row < rows; row++) {
      const zone = zoneOf(row, rows);
      for (let column = 0; column < columns; column++, cell++) {
        this.found[this.kinds[firstColumn + column] + zone] += links[cell];
      }
    }
  }

  reestimate(): void {
    const { found, odds } = this;
    for (let kind = 0; kind < found.length; kind += ZONES) {
      const mean = found.subarray(kind, kind + ZONES).reduce((sum, count) => sum + count) / ZONES;
      for (let at = kind; at < kind + ZONES; at++) {
        odds[at] = ((found[at] + PLACE_SMOOTHING * diagonalOdds(at)) / (mean + PLACE_SMOOTHING)) ** PLACE_POWER;
      }
    }
    found.fill(0);
  }
}
const PLACE_POWER = 0.7;

function diagonalOdds(at: number): number {
  const distance = Math.abs((at % ZONES) - (Math.floor(at / ZONES) % ZONES)) / ZONES;
  return 1.7 * Math.exp(-DIAGONAL_LINKS * distance);
}
