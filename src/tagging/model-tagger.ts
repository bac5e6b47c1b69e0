import type { Rule } from '../rules/rule';
import type { TaggedSentence } from '../corpus/sentence';
import type { WordedCn2RuleSet } from './cn2/rules';
import { ruleSetInWords } from './cn2/wording';
import { LayerModel } from './layers/layer-model';
import type { Statistics } from './statistics';
import { NO_TAG } from './lexicon/tags';
import { alternativesTo, confidenceScale, withHints, type TokenPrediction } from './methods/confidence';
import { InitialTaggers } from './methods/initial';
import { METHODS } from './methods/list';
import { freeQuery, type SentenceTagger, type Query, type Trace, type Prediction } from './methods/sentence-tagger';
import { StagedTagger } from './methods/staged-tagger';
import { unpackEvidence } from './model/evidence';
import type { Model } from './model/model';
import { reviseModel } from './model/revise';
import { writeModel } from './model/write';
import { Morphology } from './morphology/morphology';
import { Matcher } from './rules/matcher';
import { RuleSequence } from './rules/rule-sequence';
import { favouring, weightOf } from './tables/distribution';
import type {
  Explanation,
  LearnedRules,
  RuleEvidence,
  SentenceToTag,
  Stages,
  Suggestion,
  TagCount,
  Tagger,
} from './tagger';

// No tuning of these constants is on record: take them as set by judgement.

/** The share of the belief that goes, whatever the method thinks, to an own rule's tag and to a fresh correction. */
const OWN_RULE_TRUST = 0.9;
const CORRECTION_TRUST = 0.7;

function withoutTags({ forms }: TaggedSentence): TaggedSentence {
  return { forms, tags: forms.map(() => '') };
}

/** What every method has in common: fixed points, fresh corrections, hints, own rules and confidence. */
export class ModelTagger implements Tagger {
  readonly morphology: Morphology;
  readonly layers: LayerModel;
  private readonly statistics: Statistics;
  private readonly initial: InitialTaggers;
  private readonly staged: StagedTagger;
  private readonly method: SentenceTagger;
  private ownRules: RuleSequence;

  constructor(private readonly model: Model) {
    const statistics = (this.statistics = model.statistics);
    const method = METHODS[statistics.setup.settings.method];
    this.initial = new InitialTaggers(statistics, model.rulesFollowHmm ? 'hmm' : method.initial);
    this.staged = new StagedTagger(statistics, this.initial, model.rules);
    this.method = method.createTagger(model, this.staged);
    this.layers = model.layers ?? new LayerModel(statistics, []);
    this.morphology = new Morphology(statistics);
    this.ownRules = new RuleSequence('own', statistics.setup.resources.ownRules, statistics);
  }

  get tokenCount(): number {
    return this.statistics.lexicon.tokenCount;
  }

  get confidenceScale(): number {
    return confidenceScale(this.tokenCount + this.statistics.lexicon.dictionary.size);
  }

  get rules(): LearnedRules {
    return this.model.rules;
  }

  tag(sentence: SentenceToTag): string[] {
    return this.names(this.decide(this.query(sentence), sentence.hints).tags);
  }

  suggest(sentence: SentenceToTag): Suggestion[] {
    const { tags, lexicon } = this.statistics;
    const query = this.query(sentence);
    const prediction = this.decide(query, sentence.hints);
    const beliefs = prediction.beliefs();
    const hasFixed = query.fixed.some((tag) => tag !== NO_TAG);
    const freeBeliefs = hasFixed ? this.decide(freeQuery(query.words), sentence.hints).beliefs() : beliefs;
    const scale = this.confidenceScale;
    return prediction.tags.map((tag, at) => {
      const isFixed = query.fixed[at] !== NO_TAG;
      const belief = isFixed ? freeBeliefs[at] : beliefs[at];
      return {
        tag: tags.name(tag),
        confidence: isFixed ? 1 : weightOf(belief, tag) * scale,
        alternatives: alternativesTo({ tag, belief }, scale, tags),
        isNew: !lexicon.isKnown(query.words[at]),
      };
    });
  }

  explain(sentence: SentenceToTag, position: number): Explanation {
    const { lexicon, tags } = this.statistics;
    const query = this.query(sentence);
    const word = query.words[position];
    const trace: Trace = { position, steps: [] };
    if (query.fixed[position] === NO_TAG) this.decide(query, sentence.hints, trace);
    else trace.steps.push({ stage: 'fixed', tag: tags.name(query.fixed[position]) });
    return {
      counts: this.namedCounts(lexicon.counts(word)),
      otherCaseCounts: this.namedCounts(lexicon.countsInOtherCase(word)),
      dictionaryTags: this.names(lexicon.dictionary.tagsOf(word)),
      analyserTags: this.names(this.statistics.analyses.of(word).tags),
      steps: trace.steps,
    };
  }

  tagInStages(sentence: SentenceToTag, stages: Stages): string[] {
    const query = this.query(sentence);
    return this.names(this.staged.applyRules(query, this.initial.start(query, stages), stages));
  }

  ruleEvidence(list: keyof LearnedRules, index: number): RuleEvidence[] {
    return unpackEvidence(this.model.evidence[list][index] ?? []);
  }

  cn2Rules(): WordedCn2RuleSet[] {
    return this.model.cn2.map((set) => ruleSetInWords(set, this.statistics.setup.tagset));
  }

  tryRule(rule: Rule, sentence: SentenceToTag, currentTags: readonly string[]): number[] {
    const { words, fixed } = this.query(sentence);
    const matcher = new Matcher(rule, this.statistics);
    const tags = currentTags.map((name) => this.statistics.tags.id(name));
    return [...words.keys()].filter(
      (at) =>
        fixed[at] === NO_TAG &&
        matcher.changes(tags[at], this.statistics.lexicon.isKnown(words[at])) &&
        matcher.conditionsHold(words, tags, at),
    );
  }

  learn(sentence: TaggedSentence): void {
    this.revise(withoutTags(sentence), sentence);
  }

  unlearn(sentence: TaggedSentence): void {
    this.revise(sentence, withoutTags(sentence));
  }

  revise(before: TaggedSentence, after: TaggedSentence): void {
    reviseModel(this.model, this.method, this.statistics.intern(before), this.statistics.intern(after));
    this.layers.revise(before, after);
  }

  setOwnRules(rules: readonly Rule[]): void {
    this.ownRules = new RuleSequence('own', [...rules], this.statistics);
  }

  counts(form: string): TagCount[] {
    const { lexicon, vocabulary } = this.statistics;
    return this.namedCounts(lexicon.counts(vocabulary.word(form)));
  }

  save(): Uint8Array {
    return writeModel(this.model, this.ownRules.rules);
  }

  private namedCounts(counts: readonly { tag: number; count: number }[]): TagCount[] {
    return counts.map(({ tag, count }) => ({ tag: this.statistics.tags.name(tag), count }));
  }

  private query({ forms, fixed }: SentenceToTag): Query {
    const { vocabulary, tags, defaults } = this.statistics;
    // With no tags at all, this makes one.
    if (tags.names.length === 0) defaults.commonTag();
    const fixedTags = forms.map((_, at) => (fixed?.[at] === undefined ? NO_TAG : tags.id(fixed[at])));
    return { words: vocabulary.sentence(forms), fixed: fixedTags };
  }

  private names(tags: readonly number[]): string[] {
    return tags.map((tag) => this.statistics.tags.name(tag));
  }

  private decide(query: Query, hints: SentenceToTag['hints'], trace?: Trace): Prediction {
    const prediction = this.decideWithCorrections(query, trace);
    const hinted = hints?.some((list) => list?.length) ? this.applyHints(query, prediction, hints, trace) : prediction;
    if (this.ownRules.rules.length === 0) return hinted;
    const tags = [...hinted.tags];
    this.ownRules.apply(query, tags, trace);
    const beliefs: Prediction['beliefs'] = () =>
      hinted
        .beliefs()
        .map((belief, at) => (tags[at] === hinted.tags[at] ? belief : favouring(belief, tags[at], OWN_RULE_TRUST)));
    return { tags, beliefs };
  }

  private decideWithCorrections(query: Query, trace?: Trace): Prediction {
    const { words } = query;
    const fixed = query.fixed.map((tag, at) => (tag === NO_TAG ? this.model.corrections.tagOf(words[at]) : tag));
    const isCorrected = (at: number): boolean => fixed[at] !== query.fixed[at];
    if (!fixed.some((_, at) => isCorrected(at))) return this.method.decide(query, trace);

    const isTraced = trace && isCorrected(trace.position);
    if (isTraced) {
      trace.steps.push({
        stage: 'lexicon',
        tag: this.statistics.tags.name(fixed[trace.position]),
        reason: 'commonest',
      });
    }
    const prediction = this.method.decide({ words, fixed }, isTraced ? undefined : trace);
    const beliefs: Prediction['beliefs'] = () => {
      const uncorrected = this.method.decide(query).beliefs();
      return prediction
        .beliefs()
        .map((belief, at) => (isCorrected(at) ? favouring(uncorrected[at], fixed[at], CORRECTION_TRUST) : belief));
    };
    return { tags: prediction.tags, beliefs };
  }

  private applyHints(
    query: Query,
    prediction: Prediction,
    hints: NonNullable<SentenceToTag['hints']>,
    trace?: Trace,
  ): Prediction {
    const { tags } = this.statistics;
    const predictions = prediction.beliefs().map((belief, at): TokenPrediction => {
      const own = { tag: prediction.tags[at], belief };
      return hints[at] && query.fixed[at] === NO_TAG ? withHints(own, hints[at], tags) : own;
    });
    if (trace && predictions[trace.position].tag !== prediction.tags[trace.position]) {
      const from = tags.name(prediction.tags[trace.position]);
      trace.steps.push({ stage: 'hint', from, tag: tags.name(predictions[trace.position].tag) });
    }
    return { tags: predictions.map(({ tag }) => tag), beliefs: () => predictions.map(({ belief }) => belief) };
  }
}
