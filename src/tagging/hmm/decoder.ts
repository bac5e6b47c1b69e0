import { EDGE } from '../lexicon/tags';
import { certainty, normalise, type Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import type { Transitions } from './transitions';

const EDGE_COLUMN = certainty(EDGE);
// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

/** A state with less than this share of its column is not followed. */
const STATE_BEAM = 0.0005;

/**
 * Decodes a sentence under the trigram model. There is a column of candidate tags for each token, with two edges
 * before them and one after. A state is a pair of candidates from neighbouring columns; the states that end in column
 * `c` lie from `starts[c]` on, at `earlier * width(c) + later`. Each column is rescaled, so that no length underflows.
 */
export class Decoder {
  /** Kept from one sentence to the next, so only those up to `last` count. */
  private readonly columns: Distribution[] = [EDGE_COLUMN, EDGE_COLUMN];
  private last = 0;
  private starts = new Int32Array(64);
  private forward = new Float64Array(256);
  private backward = new Float64Array(256);
  /** On the best path to each state, the candidate two columns back. */
  private cameFrom = new Int32Array(256);

  constructor(private readonly transitions: Transitions) {}

  /** The likeliest sequence of tags, by Viterbi's algorithm. */
  bestPath(tokens: readonly Distribution[]): number[] {
    this.layOut(tokens);
    const { columns, starts, forward, cameFrom, last } = this;
    for (let column = 2; column <= last; column++) this.advance(column, true);

    let later = 0;
    let earlier = 0;
    for (let candidate = 1; candidate < columns[last - 1].tags.length; candidate++) {
      if (forward[starts[last] + candidate] > forward[starts[last] + earlier]) earlier = candidate;
    }
    const path = new Array<number>(tokens.length);
    for (let column = last; column > 2; column--) {
      path[column - 3] = columns[column - 1].tags[earlier];
      const before = cameFrom[starts[column] + earlier * columns[column].tags.length + later];
      later = earlier;
      earlier = before;
    }
    return path;
  }

  /** Each token's probabilities given the whole sentence, by the forward-backward algorithm. */
  marginals(tokens: readonly Distribution[]): Distribution[] {
    this.layOut(tokens);
    const { starts, last } = this;
    for (let column = 2; column <= last; column++) this.advance(column, false);
    for (let state = starts[last]; state < starts[last + 1]; state++) this.backward[state] = 1;
    for (let column = last; column > 2; column--) this.retreat(column);
    return tokens.map((_, position) => this.marginal(position + 2));
  }

  private layOut(tokens: readonly Distribution[]): void {
    this.transitions.prepare();
    const { columns } = this;
    const last = (this.last = tokens.length + 2);
    const starts = (this.starts = withRoom(this.starts, last + 2));
    starts[2] = 1;
    for (let column = 2; column <= last; column++) {
      columns[column] = column < last ? tokens[column - 2] : EDGE_COLUMN;
      starts[column + 1] = starts[column] + columns[column - 1].tags.length * columns[column].tags.length;
    }
    const stateCount = starts[last + 1];
    if (stateCount > this.forward.length) {
      this.forward = withRoom(this.forward, stateCount);
      this.backward = withRoom(this.backward, stateCount);
      this.cameFrom = withRoom(this.cameFrom, stateCount);
    }
    this.forward[0] = 1;
  }

  private advance(column: number, keepBestOnly: boolean): void {
    const { columns, starts, forward, cameFrom } = this;
    if (starts[column + 1] - starts[column - 1] === 2) {
      forward[starts[column]] = 1;
      cameFrom[starts[column]] = 0;
      return;
    }
    for (let state = starts[column]; state < starts[column + 1]; state++) forward[state] = 0;
    const firstTags = columns[column - 2].tags;
    const secondTags = columns[column - 1].tags;
    const { tags, weights } = columns[column];
    for (let first = 0; first < firstTags.length; first++) {
      for (let second = 0; second < secondTags.length; second++) {
        const reached = forward[starts[column - 1] + first * secondTags.length + second];
        if (reached < STATE_BEAM) continue;
        const ratios = this.transitions.after(firstTags[first], secondTags[second]);
        const base = starts[column] + second * tags.length;
        for (let third = 0; third < tags.length; third++) {
          const score = reached * ratios[tags[third]] * weights[third];
          if (!keepBestOnly) forward[base + third] += score;
          else if (score > forward[base + third]) {
            forward[base + third] = score;
            cameFrom[base + third] = first;
          }
        }
      }
    }
    rescale(forward, starts[column], starts[column + 1]);
  }

  private retreat(column: number): void {
    const { columns, starts, forward, backward } = this;
    if (starts[column] - starts[column - 1] === 1) {
      backward[starts[column - 1]] = 1;
      return;
    }
    const firstTags = columns[column - 2].tags;
    const secondTags = columns[column - 1].tags;
    const { tags, weights } = columns[column];
    for (let first = 0; first < firstTags.length; first++) {
      for (let second = 0; second < secondTags.length; second++) {
        const state = starts[column - 1] + first * secondTags.length + second;
        backward[state] = 0;
        if (forward[state] < STATE_BEAM) continue;
        const ratios = this.transitions.after(firstTags[first], secondTags[second]);
        const base = starts[column] + second * tags.length;
        for (let third = 0; third < tags.length; third++) {
          backward[state] += ratios[tags[third]] * weights[third] * backward[base + third];
        }
      }
    }
    rescale(backward, starts[column - 1], starts[column]);
  }

  private marginal(column: number): Distribution {
    const { starts, forward, backward } = this;
    const { tags } = this.columns[column];
    const width = tags.length;
    if (width === 1) return certainty(tags[0]);
    const weights = new Array<number>(width);
    for (let candidate = 0; candidate < width; candidate++) {
      let weight = 0;
      for (let state = starts[column] + candidate; state < starts[column + 1]; state += width) {
        weight += forward[state] * backward[state];
      }
      weights[candidate] = weight;
    }
    return { tags, weights: normalise(weights) };
  }
}

function rescale(scores: Float64Array, start: number, end: number): void {
  let total = 0;
  for (let state = start; state < end; state++) total += scores[state];
  const factor = 1 / total;
  for (let state = start; state < end; state++) scores[state] *= factor;
}
