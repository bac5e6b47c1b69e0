import type { Statistics } from '../statistics';
import { RuleSequence } from '../rules/rule-sequence';
import { favouring, type Distribution } from '../tables/distribution';
import type { LearnedRules, Stages } from '../tagger';
import { ALL_STAGES, type InitialTaggers } from './initial';
import type { SentenceTagger, Query, Trace, Prediction } from './sentence-tagger';

// No tuning of these constants is on record: take them as set by judgement.

/** Where rules overturn the initial tagger, the share of the belief that goes to their choice whatever the HMM says. */
const RULE_TRUST = 0.45;

/** An initial tagger, then lexical rules, then contextual rules: `lexicon`, `brill`, `hmm` and `hmm-brill`. */
export class StagedTagger implements SentenceTagger {
  private readonly lexical: RuleSequence;
  private readonly contextual: RuleSequence;

  constructor(
    private readonly statistics: Statistics,
    readonly initial: InitialTaggers,
    rules: LearnedRules,
  ) {
    this.lexical = new RuleSequence('lexical', rules.lexical, statistics);
    this.contextual = new RuleSequence('contextual', rules.contextual, statistics);
  }

  decide(query: Query, trace?: Trace): Prediction {
    const start = this.initial.start(query, ALL_STAGES, trace);
    const tags = this.applyRules(query, [...start], ALL_STAGES, trace);
    // Look-up and rules have no probabilities of their own, so the HMM says how likely their choice is.
    const beliefs = (): Distribution[] =>
      this.statistics.decoder
        .marginals(this.initial.columns(query))
        .map((belief, at) => (tags[at] === start[at] ? belief : favouring(belief, tags[at], RULE_TRUST)));
    return { tags, beliefs };
  }

  /** Changes `tags` in place, and returns them. */
  applyRules(query: Query, tags: number[], stages: Stages, trace?: Trace): number[] {
    if (stages.lexical) this.lexical.apply(query, tags, trace);
    if (stages.contextual) this.contextual.apply(query, tags, trace);
    return tags;
  }
}
