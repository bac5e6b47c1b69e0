import type { Crf } from '../crf/crf';
import type { HmmOutput } from '../crf/facts';
import { NO_TAG } from '../lexicon/tags';
import type { Network } from '../network/network';
import type { Statistics } from '../statistics';
import { likeliest, normalise, weightOf, type Distribution } from '../tables/distribution';
import { Random } from '../tables/random';
import type { OtherUses } from './other-uses';
import { ALL_STAGES, type InitialTaggers } from './initial';
import type { Prediction, Query, SentenceTagger, Trace } from './sentence-tagger';
import type { StagedTagger } from './staged-tagger';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

const ONLINE_STEPS = 3;
/** The vote is a product: each tagger's probability to a power, and a factor for the choice of the rules. */
const CRF_POWER = 0.8;
const HMM_POWER = 0.3;
const HMM_FLOOR = 0.002;
const RULES_FACTOR = 1.2;
/** A network votes where the likeliest tag leads by less than these odds, and the others' vote then counts for less. */
const NETWORK_ODDS = 30;
const NETWORK_POWER = 0.4;
const OTHERS_POWER = 0.65;

function pooled(byCrf: Distribution, byHmm: Distribution): Distribution {
  const { tags } = byCrf;
  if (tags.length === 1) return byCrf;
  const weights = tags.map((tag, at) =>
    Math.exp(CRF_POWER * Math.log(byCrf.weights[at]) + HMM_POWER * Math.log(weightOf(byHmm, tag) + HMM_FLOOR)),
  );
  return { tags, weights };
}

function withRulesVote(belief: Distribution, byRules: number): Distribution {
  const { tags, weights } = belief;
  if (tags.length === 1) return belief;
  return { tags, weights: normalise(tags.map((tag, at) => weights[at] * (tag === byRules ? RULES_FACTOR : 1))) };
}

/** Whether a vote of this factor could change the likeliest tag. */
function isClose({ weights }: Distribution, factor: number): boolean {
  let [first, second] = [0, 0];
  for (const weight of weights) {
    second = Math.max(second, Math.min(first, weight));
    first = Math.max(first, weight);
  }
  return second * factor >= first;
}

/** The HMM, the `brill` method and a CRF vote on each token, with a network if the model has one. */
export class BlendTagger implements SentenceTagger {
  private readonly initial: InitialTaggers;
  private readonly crf: Crf;
  private readonly network?: Network;
  private readonly otherUses: OtherUses;

  constructor(
    private readonly statistics: Statistics,
    private readonly staged: StagedTagger,
    { crf, network, otherUses }: { crf: Crf; network?: Network; otherUses: OtherUses },
  ) {
    this.initial = staged.initial;
    this.crf = crf;
    this.network = network;
    this.otherUses = otherUses;
  }

  decide(query: Query, trace?: Trace): Prediction {
    const hmm = this.initial.runHmm(query, trace);
    const byCrf = this.crf.marginals(hmm);
    const byModels = byCrf.map((belief, at) => this.withNetworkVote(pooled(belief, hmm.marginals[at]), hmm, at));
    let known: Distribution[] | undefined;
    const beliefs = (): Distribution[] => (known ??= this.vote(query, hmm, { byCrf, byModels }, trace));
    // Most sentences have no close call, so their tags are known without running the rules.
    const isSettled =
      !trace && !byModels.some((belief, at) => isClose(belief, RULES_FACTOR) || this.otherUses.has(query.words[at]));
    return { tags: (isSettled ? byModels : beliefs()).map(likeliest), beliefs };
  }

  learn(query: Query, tags: readonly number[]): void {
    this.stepTowards(this.initial.runHmm(query), tags);
  }

  /** A gradient step cannot be taken back, so where the counts no longer bear a tag out, the CRF is taught theirs. */
  unlearn(query: Query, tags: readonly number[]): void {
    const { byKey } = this.statistics.lexicon;
    const hmm = this.initial.runHmm(query);
    const upheld = tags.map((tag, at) =>
      tag === NO_TAG || byKey.count(query.words[at].keyId, tag) > 0 ? tag : hmm.path[at],
    );
    if (upheld.some((tag, at) => tag !== tags[at])) this.stepTowards(hmm, upheld);
  }

  private withNetworkVote(belief: Distribution, hmm: HmmOutput, position: number): Distribution {
    const { tags, weights } = belief;
    if (!this.network || !isClose(belief, NETWORK_ODDS)) return belief;
    const byNetwork = this.network.probabilities(hmm, position, tags);
    if (!byNetwork) return belief;
    return { tags, weights: weights.map((weight, at) => weight ** OTHERS_POWER * byNetwork[at] ** NETWORK_POWER) };
  }

  private vote(
    query: Query,
    hmm: HmmOutput,
    { byCrf, byModels }: Record<'byCrf' | 'byModels', Distribution[]>,
    trace?: Trace,
  ): Distribution[] {
    const byRules = this.staged.applyRules(query, this.tagsBeforeRules(query, hmm, trace), ALL_STAGES, trace);
    const votes = byModels.map((belief, at) => withRulesVote(belief, byRules[at]));
    const beliefs = votes.map((belief, at) => this.otherUses.weigh(query.words[at], belief));
    if (trace) {
      this.record(trace, 'crf', byCrf[trace.position]);
      this.record(trace, 'vote', votes[trace.position]);
      if (beliefs[trace.position] !== votes[trace.position]) this.record(trace, 'other-uses', beliefs[trace.position]);
    }
    return beliefs;
  }

  private tagsBeforeRules(query: Query, hmm: HmmOutput, trace?: Trace): number[] {
    if (this.initial.kind === 'hmm') return [...hmm.path];
    // With Brill's files, the HMM has traced these steps already.
    return this.initial.start(query, ALL_STAGES, this.statistics.setup.resources.brill ? undefined : trace);
  }

  private stepTowards(hmm: HmmOutput, tags: readonly number[]): void {
    const example = this.crf.prepare(hmm, tags);
    const random = new Random(this.statistics.lexicon.tokenCount);
    for (let step = 0; step < ONLINE_STEPS; step++) this.crf.train(example, random);
  }

  private record({ steps }: Trace, stage: 'crf' | 'vote' | 'other-uses', belief: Distribution): void {
    const tag = likeliest(belief);
    steps.push({ stage, tag: this.statistics.tags.name(tag), probability: weightOf(belief, tag) });
  }
}
