import { withRoom } from './grow';

const END = 0;

/**
 * A sparse table of counts with a row per word, affix or context and a column per tag, so that a large tagset costs
 * only for the tags that occur. Each row is a linked list of cells; cell 0 is unused and ends a list.
 */
export class TagCounts {
  /** Three numbers a row: its first cell, its total, and how many of its tags have a count above zero. */
  private rows = new Int32Array(192);
  /** Three numbers a cell: tag, count, next cell. */
  private cells = new Int32Array(192);
  private cellsUsed = 3;

  total(row: number): number {
    return row >= 0 && row * 3 < this.rows.length ? this.rows[row * 3 + 1] : 0;
  }

  variety(row: number): number {
    return row >= 0 && row * 3 < this.rows.length ? this.rows[row * 3 + 2] : 0;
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
    this.rows[row * 3 + 1] += amount;
    if (before === 0) this.rows[row * 3 + 2]++;
    if (after === 0) this.rows[row * 3 + 2]--;
    return after;
  }

  /** Adds the row's counts, each times `factor`, to a vector that has a place for every tag. */
  addTo(vector: Float64Array, row: number, factor: number): void {
    const { cells } = this;
    for (let cell = this.head(row); cell !== END; cell = cells[cell + 2]) {
      vector[cells[cell]] += cells[cell + 1] * factor;
    }
  }

  /** The tag with the highest count, the lowest such tag on a tie; -1 for an empty row. */
  commonest(row: number): number {
    const { cells } = this;
    let best = -1;
    let bestCount = 0;
    for (let cell = this.head(row); cell !== END; cell = cells[cell + 2]) {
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
    let highest = 0;
    for (let cell = this.head(row); cell !== END; cell = cells[cell + 2]) highest = Math.max(highest, cells[cell + 1]);
    return highest;
  }

  /** The row's tags that have a count, commonest first and then lowest first. */
  entries(row: number): { tag: number; count: number }[] {
    const { cells } = this;
    const entries = [];
    for (let cell = this.head(row); cell !== END; cell = cells[cell + 2]) {
      if (cells[cell + 1] > 0) entries.push({ tag: cells[cell], count: cells[cell + 1] });
    }
    return entries.length < 2 ? entries : entries.sort((one, other) => other.count - one.count || one.tag - other.tag);
  }

  private head(row: number): number {
    return row >= 0 && row * 3 < this.rows.length ? this.rows[row * 3] : END;
  }

  private cellOf(row: number, tag: number): number {
    const { cells } = this;
    let cell = this.head(row);
    while (cell !== END && cells[cell] !== tag) cell = cells[cell + 2];
    return cell;
  }

  private addCell(row: number, tag: number): number {
    if (row * 3 >= this.rows.length) this.rows = withRoom(this.rows, row * 3 + 3);
    const cell = this.cellsUsed;
    this.cellsUsed += 3;
    if (this.cellsUsed > this.cells.length) this.cells = withRoom(this.cells, this.cellsUsed);
    this.cells[cell] = tag;
    this.cells[cell + 2] = this.rows[row * 3];
    this.rows[row * 3] = cell;
    return cell;
  }
}
