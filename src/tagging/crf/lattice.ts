import { EDGE } from '../lexicon/tags';
import { certainty, type Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import type { TagPairs } from './tag-pairs';

const LEAST_POTENTIAL = 1e-30;

/**
 * The candidates of a first-order chain, flat. Column `c` holds the nodes from `starts[c]` to `starts[c + 1]`; the
 * first and last columns are the sentence's edges, so token `n` is column `n + 1`.
 */
export class Lattice {
  columnCount = 0;
  starts = new Int32Array(64);
  tags = new Int32Array(256);
  private potentials = new Float64Array(256);
  /** Both are scaled so that their product is the node's probability. */
  private forward = new Float64Array(256);
  private backward = new Float64Array(256);
  private scales = new Float64Array(64);
  private size = 0;

  begin(tokenCount: number): void {
    this.starts = withRoom(this.starts, tokenCount + 3);
    this.scales = withRoom(this.scales, tokenCount + 2);
    this.columnCount = this.size = 0;
    this.add(EDGE, 0);
    this.closeColumn();
  }

  add(tag: number, score: number): void {
    if (this.size === this.tags.length) {
      this.tags = withRoom(this.tags, this.size + 1);
      this.potentials = withRoom(this.potentials, this.size + 1);
      this.forward = withRoom(this.forward, this.size + 1);
      this.backward = withRoom(this.backward, this.size + 1);
    }
    this.tags[this.size] = tag;
    this.potentials[this.size++] = score;
  }

  /** Turns the column's scores into potentials, the best of which is 1. */
  closeColumn(): void {
    const { potentials, size } = this;
    const start = this.starts[this.columnCount];
    let highest = -Infinity;
    for (let node = start; node < size; node++) highest = Math.max(highest, potentials[node]);
    for (let node = start; node < size; node++) {
      potentials[node] = potentials[node] === highest ? 1 : Math.exp(potentials[node] - highest) + LEAST_POTENTIAL;
    }
    this.starts[++this.columnCount] = this.size;
  }

  /** Closes the sentence and runs the forward-backward algorithm. */
  solve(pairs: TagPairs): void {
    this.add(EDGE, 0);
    this.closeColumn();
    const { starts, tags, potentials, forward, backward, scales, columnCount } = this;
    const { factors, stride } = pairs;
    forward[0] = 1;
    for (let column = 1; column < columnCount; column++) {
      let total = 0;
      for (let node = starts[column]; node < starts[column + 1]; node++) {
        let reached = 0;
        for (let before = starts[column - 1]; before < starts[column]; before++) {
          reached += forward[before] * factors[tags[before] * stride + tags[node]];
        }
        total += forward[node] = reached * potentials[node];
      }
      const scale = (scales[column] = 1 / total);
      for (let node = starts[column]; node < starts[column + 1]; node++) forward[node] *= scale;
    }
    backward[this.size - 1] = 1;
    for (let column = columnCount - 2; column >= 0; column--) {
      for (let node = starts[column]; node < starts[column + 1]; node++) {
        const row = tags[node] * stride;
        let onward = 0;
        for (let after = starts[column + 1]; after < starts[column + 2]; after++) {
          onward += factors[row + tags[after]] * potentials[after] * backward[after];
        }
        backward[node] = onward * scales[column + 1];
      }
    }
  }

  probability(node: number): number {
    return this.forward[node] * this.backward[node];
  }

  /** The probability of passing through `before` and then `node`, which is in `column`. */
  linkProbability(before: number, node: number, column: number, pairs: TagPairs): number {
    const factor = pairs.factors[this.tags[before] * pairs.stride + this.tags[node]];
    return this.forward[before] * factor * this.potentials[node] * this.backward[node] * this.scales[column];
  }

  marginal(position: number): Distribution {
    const start = this.starts[position + 1];
    const width = this.starts[position + 2] - start;
    if (width === 1) return certainty(this.tags[start]);
    const tags = new Array<number>(width);
    const weights = new Array<number>(width);
    for (let at = 0; at < width; at++) {
      tags[at] = this.tags[start + at];
      weights[at] = this.probability(start + at);
    }
    return { tags, weights };
  }
}
