import type { Statistics } from '../statistics';
import { EDGE } from '../lexicon/tags';
import type { Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import type { Random } from '../tables/random';
import { Features, type HmmOutput } from './features';
import { Lattice } from './lattice';
import { TagPairs } from './tag-pairs';
import { Weights } from './weights';

const RATE = 0.05;
const PAIR_RATE = 0.2;
/** A training step hides a quarter of each token's features, so that none is relied on alone. */
const KEPT_SHARE = 0.75;
/** The CRF considers only the tags to which the HMM, in context, gives this probability. */
const LEAST_CANDIDATE = 0.002;
/** In training it also considers a word's usual tags, or it would never see the contexts that rule them out. */
const USUAL_TAG = 0.05;
/** Gradients below this are not worth a step. */
const LEAST_SLOPE = 0.02;

/** A sentence ready for training. Token `n` has the features from `starts[n]` to `starts[n + 1]`. */
export interface CrfExample {
  features: Int32Array;
  starts: number[];
  /** Token `n` has the candidates from `columns[n]` to `columns[n + 1]`. */
  columns: number[];
  candidates: number[];
  gold: readonly number[];
}

/** A linear-chain conditional random field over the HMM's candidates, trained by AdaGrad one sentence at a time. */
export class Crf {
  readonly weights: Weights;
  readonly pairs = new TagPairs();
  private readonly features: Features;
  private readonly lattice = new Lattice();
  /** The features that dropout has left; those of token `n` lie from `keptStarts[n]` to `keptStarts[n + 1]`. */
  private kept = new Int32Array(1024);
  private keptStarts = new Int32Array(64);

  constructor(
    private readonly statistics: Statistics,
    weightCount: number,
  ) {
    this.weights = new Weights(weightCount);
    this.features = new Features(statistics);
  }

  marginals(hmm: HmmOutput): Distribution[] {
    const { lattice, weights, features } = this;
    const { marginals } = hmm;
    this.begin(marginals.length);
    features.begin(hmm);
    for (let position = 0; position < marginals.length; position++) {
      const { tags, weights: inContext } = marginals[position];
      const start = features.size;
      if (candidateCount(inContext) > 1) features.addToken(position);
      for (let at = 0; at < tags.length; at++) {
        if (inContext[at] < LEAST_CANDIDATE) continue;
        lattice.add(tags[at], weights.score(tags[at], features.list, start, features.size));
      }
      lattice.closeColumn();
    }
    lattice.solve(this.pairs);
    return marginals.map((_, position) => lattice.marginal(position));
  }

  prepare(hmm: HmmOutput, gold: readonly number[]): CrfExample {
    const { features } = this;
    features.begin(hmm);
    const starts = [0];
    const columns = [0];
    const candidates: number[] = [];
    for (let position = 0; position < gold.length; position++) {
      const { tags, weights: inContext } = hmm.marginals[position];
      candidates.push(gold[position]);
      for (let at = 0; at < tags.length; at++) {
        const isCandidate = inContext[at] >= LEAST_CANDIDATE || hmm.columns[position].weights[at] >= USUAL_TAG;
        if (isCandidate && tags[at] !== gold[position]) candidates.push(tags[at]);
      }
      if (candidates.length - columns[position] > 1) features.addToken(position);
      columns.push(candidates.length);
      starts.push(features.size);
    }
    return { features: features.list.slice(0, features.size), starts, columns, candidates, gold };
  }

  /** One gradient step towards the right tags. */
  train(example: CrfExample, random: Random): void {
    const { columns, candidates, gold } = example;
    this.begin(gold.length);
    this.dropOut(example, random);
    const { lattice, weights, kept, keptStarts } = this;
    for (let position = 0; position < gold.length; position++) {
      for (let at = columns[position]; at < columns[position + 1]; at++) {
        const score = weights.score(candidates[at], kept, keptStarts[position], keptStarts[position + 1]);
        lattice.add(candidates[at], score / KEPT_SHARE);
      }
      lattice.closeColumn();
    }
    lattice.solve(this.pairs);
    for (let position = 0; position < gold.length; position++) this.stepToken(position, gold[position]);
    for (let at = 0; at <= gold.length; at++) {
      this.stepPairs(at + 1, at === 0 ? EDGE : gold[at - 1], at === gold.length ? EDGE : gold[at]);
    }
  }

  private begin(tokenCount: number): void {
    this.pairs.reserve(this.statistics.tags.size);
    this.lattice.begin(tokenCount);
  }

  private dropOut({ features, starts }: CrfExample, random: Random): void {
    const kept = (this.kept = withRoom(this.kept, features.length));
    const keptStarts = (this.keptStarts = withRoom(this.keptStarts, starts.length));
    let count = 0;
    let keeps = 0;
    for (let position = 1; position < starts.length; position++) {
      for (let at = starts[position - 1]; at < starts[position]; at++) {
        // Each bit of `keeps` is set three times in four. Adding it spares a branch that could not be predicted.
        if ((at & 31) === 0) keeps = random.bits() | random.bits();
        kept[count] = features[at];
        count += (keeps >>> (at & 31)) & 1;
      }
      keptStarts[position] = count;
    }
  }

  private stepToken(position: number, gold: number): void {
    const { lattice, kept, keptStarts } = this;
    for (let node = lattice.starts[position + 1]; node < lattice.starts[position + 2]; node++) {
      const tag = lattice.tags[node];
      const slope = (tag === gold ? 1 : 0) - lattice.probability(node);
      if (Math.abs(slope) < LEAST_SLOPE) continue;
      this.weights.step(tag, kept, keptStarts[position], keptStarts[position + 1], slope, RATE);
    }
  }

  private stepPairs(column: number, goldBefore: number, gold: number): void {
    const { lattice, pairs } = this;
    const { starts, tags } = lattice;
    for (let before = starts[column - 1]; before < starts[column]; before++) {
      const isGoldBefore = tags[before] === goldBefore;
      if (!isGoldBefore && lattice.probability(before) < LEAST_SLOPE) continue;
      for (let node = starts[column]; node < starts[column + 1]; node++) {
        const observed = isGoldBefore && tags[node] === gold ? 1 : 0;
        const slope = observed - lattice.linkProbability(before, node, column, pairs);
        if (Math.abs(slope) >= LEAST_SLOPE) pairs.step(tags[before], tags[node], slope, PAIR_RATE);
      }
    }
  }
}

function candidateCount(inContext: readonly number[]): number {
  let count = 0;
  for (let at = 0; at < inContext.length; at++) if (inContext[at] >= LEAST_CANDIDATE) count++;
  return count;
}
