import { withRoom } from './grow';

/** The numbers that describe a row. VARIETY counts the cells that are above zero. */
const START = 0;
const END = 1;
const TOTAL = 2;
const VARIETY = 3;
const ROW_SIZE = 4;
const NO_CELL = 0;

/**
 * A sparse table of counts with a row per word, affix or context and a column per tag, so that a large tagset costs
 * only for the tags that occur. A row's cells lie together, in a space that holds a power of two of them; a row that
 * has filled its space moves to a larger one at the end.
 */
export class TagCounts {
  private rows = new Int32Array(64 * ROW_SIZE);
  /** Two numbers a cell: tag and count. The first cell belongs to no row, and its count stays zero. */
  private cells = new Int32Array(128);
  private cellsUsed = 2;

  total(row: number): number {
    return this.read(row, TOTAL);
  }

  variety(row: number): number {
    return this.read(row, VARIETY);
  }

  count(row: number, tag: number): number {
    return this.cells[this.cellOf(row, tag) + 1];
  }

  /** Returns the new count. The caller never takes away more than it added. */
  add(row: number, tag: number, amount: number): number {
    const cell = this.cellOf(row, tag) || this.addCell(row, tag);
    const before = this.cells[cell + 1];
    const after = before + amount;
    this.cells[cell + 1] = after;
    this.rows[row * ROW_SIZE + TOTAL] += amount;
    if (before === 0) this.rows[row * ROW_SIZE + VARIETY]++;
    if (after === 0) this.rows[row * ROW_SIZE + VARIETY]--;
    return after;
  }

  /** Adds the row's counts, each times `factor`, to a vector that has a place for every tag. */
  addTo(vector: Float64Array, row: number, factor: number): void {
    const { cells } = this;
    const end = this.read(row, END);
    for (let cell = this.read(row, START); cell < end; cell += 2) vector[cells[cell]] += cells[cell + 1] * factor;
  }

  /** The tag with the highest count, the lowest such tag on a tie; -1 for an empty row. */
  commonest(row: number): number {
    const { cells } = this;
    const end = this.read(row, END);
    let best = -1;
    let bestCount = 0;
    for (let cell = this.read(row, START); cell < end; cell += 2) {
      const count = cells[cell + 1];
      if (count > bestCount || (count === bestCount && cells[cell] < best)) {
        best = cells[cell];
        bestCount = count;
      }
    }
    return best;
  }

  highest(row: number): number {
    const { cells } = this;
    const end = this.read(row, END);
    let highest = 0;
    for (let cell = this.read(row, START); cell < end; cell += 2) highest = Math.max(highest, cells[cell + 1]);
    return highest;
  }

  /** The rows in which some tag has at least this count, which is above zero. */
  rowsReaching(count: number): number[] {
    const { rows } = this;
    const reaching: number[] = [];
    for (let row = 0; row * ROW_SIZE < rows.length; row++) {
      if (rows[row * ROW_SIZE + TOTAL] >= count && this.highest(row) >= count) reaching.push(row);
    }
    return reaching;
  }

  /** The row's tags that have a count, commonest first and then lowest first. */
  entries(row: number): { tag: number; count: number }[] {
    const { cells } = this;
    const end = this.read(row, END);
    const entries = [];
    for (let cell = this.read(row, START); cell < end; cell += 2) {
      if (cells[cell + 1] > 0) entries.push({ tag: cells[cell], count: cells[cell + 1] });
    }
    return entries.length < 2 ? entries : entries.sort((one, other) => other.count - one.count || one.tag - other.tag);
  }

  private read(row: number, field: number): number {
    return row >= 0 && row * ROW_SIZE < this.rows.length ? this.rows[row * ROW_SIZE + field] : 0;
  }

  private cellOf(row: number, tag: number): number {
    const { cells } = this;
    const end = this.read(row, END);
    for (let cell = this.read(row, START); cell < end; cell += 2) if (cells[cell] === tag) return cell;
    return NO_CELL;
  }

  private addCell(row: number, tag: number): number {
    const at = row * ROW_SIZE;
    if (at >= this.rows.length) this.rows = withRoom(this.rows, at + ROW_SIZE);
    const { rows } = this;
    const start = rows[at + START];
    const length = rows[at + END] - start;
    const isFull = (length & (length - 1)) === 0;
    if (isFull) {
      const moved = (rows[at + START] = this.cellsUsed);
      this.cellsUsed += Math.max(2, length * 2);
      if (this.cellsUsed > this.cells.length) this.cells = withRoom(this.cells, this.cellsUsed);
      const { cells } = this;
      for (let offset = 0; offset < length; offset++) cells[moved + offset] = cells[start + offset];
    }
    const cell = rows[at + START] + length;
    this.cells[cell] = tag;
    rows[at + END] = cell + 2;
    return cell;
  }
}
