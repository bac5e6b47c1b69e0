import type { Statistics } from '../statistics';
import { NO_TAG } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import { Arena } from '../tables/arena';
import type { Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import type { Random } from '../tables/random';
import { FactWriter, type HmmOutput } from './facts';
import { Features, type FeatureLists } from './features';
import { Lattice } from './lattice';
import { TagPairs } from './tag-pairs';
import { Weights } from './weights';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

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
/** An unchecked word farther than this from a checked one hardly bears on it, and keeps the HMM's tag. */
const UNCHECKED_REACH = 2;

/** A sentence ready for training. */
export interface CrfExample {
  words: readonly Word[];
  facts: Int32Array;
  /** Without them, each step writes them anew from the facts. */
  features?: FeatureLists;
  /** For each token, the number of its candidates and then their tags, the right one first if it is checked. */
  candidates: Int32Array;
  /** NO_TAG for a word that is not checked, which may have any of its candidates. */
  gold: readonly number[];
}

/**
 * A linear-chain conditional random field over the HMM's candidates, trained by AdaGrad one sentence at a time. It
 * maximises the marginal likelihood of the checked tags, summed over all that the other words could be.
 */
export class Crf {
  readonly weights: Weights;
  readonly pairs = new TagPairs();
  private readonly facts: FactWriter;
  private readonly features: Features;
  private readonly lattice = new Lattice();
  /** The same nodes, with only the paths through the checked tags left open. */
  private readonly constrained = new Lattice();
  /** The features that dropout has left; those of token `n` lie from `keptStarts[n]` to `keptStarts[n + 1]`. */
  private kept = new Int32Array(1024);
  private keptStarts = new Int32Array(64);

  constructor(
    private readonly statistics: Statistics,
    weightCount: number,
  ) {
    this.weights = new Weights(weightCount);
    this.facts = new FactWriter(statistics);
    this.features = new Features(statistics);
  }

  marginals(hmm: HmmOutput): Distribution[] {
    const { lattice, weights, features } = this;
    const { marginals } = hmm;
    this.begin(marginals.length);
    const facts = this.facts.write(hmm, (position) => candidateCount(marginals[position].weights) > 1);
    const { list, starts } = features.write(hmm.words, facts);
    for (let position = 0; position < marginals.length; position++) {
      const { tags, weights: inContext } = marginals[position];
      for (let at = 0; at < tags.length; at++) {
        if (inContext[at] < LEAST_CANDIDATE) continue;
        lattice.add(tags[at], weights.score(tags[at], list, starts[position], starts[position + 1]));
      }
      lattice.closeColumn();
    }
    lattice.solve(this.pairs);
    return marginals.map((_, position) => lattice.marginal(position));
  }

  prepare(hmm: HmmOutput, gold: readonly number[], arena = new Arena()): CrfExample {
    const candidates: number[] = [];
    const counts: number[] = [];
    for (let position = 0; position < gold.length; position++) {
      const { tags, weights: inContext } = hmm.marginals[position];
      const isChecked = gold[position] !== NO_TAG;
      const first = isChecked ? gold[position] : hmm.path[position];
      const start = candidates.length;
      candidates.push(1, first);
      const hasRivals = isChecked || isNearChecked(gold, position);
      for (let at = 0; hasRivals && at < tags.length; at++) {
        const isUsual = isChecked && hmm.columns[position].weights[at] >= USUAL_TAG;
        if ((inContext[at] >= LEAST_CANDIDATE || isUsual) && tags[at] !== first) candidates.push(tags[at]);
      }
      counts.push((candidates[start] = candidates.length - start - 1));
    }
    const facts = this.facts.write(hmm, (position) => counts[position] > 1);
    return {
      words: hmm.words,
      facts: arena.copy(facts),
      features: undefined,
      candidates: arena.copy(candidates),
      gold,
    };
  }

  /** The example with its features, which make a step a third quicker and the example five times as large. */
  withFeatures(example: CrfExample, arena: Arena): CrfExample {
    const { length } = example.words;
    const { list, starts } = this.features.write(example.words, example.facts);
    const features = {
      list: arena.copy(list.subarray(0, starts[length])),
      starts: arena.copy(starts.subarray(0, length + 1)),
    };
    return { ...example, features };
  }

  /** One gradient step towards the right tags. */
  train(example: CrfExample, random: Random): void {
    const { words, facts, candidates, gold } = example;
    this.begin(gold.length);
    this.dropOut(example.features ?? this.features.write(words, facts), words.length, random);
    const { lattice, weights, kept, keptStarts } = this;
    const constrained = gold.includes(NO_TAG) ? this.constrained : undefined;
    constrained?.begin(gold.length);
    for (let position = 0, at = 0; position < gold.length; position++) {
      for (let left = candidates[at++]; left > 0; left--) {
        const tag = candidates[at++];
        const score = weights.score(tag, kept, keptStarts[position], keptStarts[position + 1]) / KEPT_SHARE;
        lattice.add(tag, score);
        constrained?.add(tag, gold[position] === NO_TAG || gold[position] === tag ? score : -Infinity);
      }
      lattice.closeColumn();
      constrained?.closeColumn();
    }
    lattice.solve(this.pairs);
    constrained?.solve(this.pairs);
    for (let position = 0; position < gold.length; position++) this.stepToken(position, constrained);
    for (let column = 1; column <= gold.length + 1; column++) this.stepPairs(column, constrained);
  }

  private begin(tokenCount: number): void {
    this.pairs.reserve(this.statistics.tags.size);
    this.lattice.begin(tokenCount);
  }

  private dropOut({ list: features, starts }: FeatureLists, tokenCount: number, random: Random): void {
    const kept = (this.kept = withRoom(this.kept, starts[tokenCount]));
    const keptStarts = (this.keptStarts = withRoom(this.keptStarts, tokenCount + 1));
    let count = 0;
    let keeps = 0;
    for (let position = 1; position <= tokenCount; position++) {
      for (let at = starts[position - 1]; at < starts[position]; at++) {
        // Each bit of `keeps` is set three times in four. Adding it spares a branch that could not be predicted.
        if ((at & 31) === 0) keeps = random.bits() | random.bits();
        kept[count] = features[at];
        count += (keeps >>> (at & 31)) & 1;
      }
      keptStarts[position] = count;
    }
  }

  /** With no `constrained` lattice, the right path is that through the first node of each column. */
  private stepToken(position: number, constrained?: Lattice): void {
    const { lattice, kept, keptStarts } = this;
    const start = lattice.starts[position + 1];
    for (let node = start; node < lattice.starts[position + 2]; node++) {
      const observed = constrained ? constrained.probability(node) : Number(node === start);
      const slope = observed - lattice.probability(node);
      if (Math.abs(slope) < LEAST_SLOPE) continue;
      this.weights.step(lattice.tags[node], kept, keptStarts[position], keptStarts[position + 1], slope, RATE);
    }
  }

  private stepPairs(column: number, constrained?: Lattice): void {
    const { lattice, pairs } = this;
    const { starts, tags } = lattice;
    for (let before = starts[column - 1]; before < starts[column]; before++) {
      const observedBefore = constrained ? constrained.probability(before) : Number(before === starts[column - 1]);
      if (observedBefore < LEAST_SLOPE && lattice.probability(before) < LEAST_SLOPE) continue;
      for (let node = starts[column]; node < starts[column + 1]; node++) {
        const observed = constrained
          ? constrained.linkProbability(before, node, column, pairs)
          : observedBefore * Number(node === starts[column]);
        const slope = observed - lattice.linkProbability(before, node, column, pairs);
        if (Math.abs(slope) >= LEAST_SLOPE) pairs.step(tags[before], tags[node], slope, PAIR_RATE);
      }
    }
  }
}

function isNearChecked(gold: readonly number[], position: number): boolean {
  return gold
    .slice(Math.max(0, position - UNCHECKED_REACH), position + UNCHECKED_REACH + 1)
    .some((tag) => tag !== NO_TAG);
}

function candidateCount(inContext: readonly number[]): number {
  let count = 0;
  for (let at = 0; at < inContext.length; at++) if (inContext[at] >= LEAST_CANDIDATE) count++;
  return count;
}
