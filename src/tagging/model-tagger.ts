import type { Rule } from '../rules/rule';
import type { TaggedSentence } from '../corpus/sentence';
import type { WordedCn2RuleSet } from './cn2/rules';
import { ruleSetInWords } from './cn2/wording';
import type { Knowledge } from './knowledge';
import { NO_TAG } from './lexicon/tags';
import { BlendMethod } from './methods/blend';
import { Cn2Method } from './methods/cn2';
import { alternativesTo, credit, withHints, type Opinion } from './methods/confidence';
import { InitialTaggers } from './methods/initial';
import { freeQuery, type Method, type Query, type Trace, type Verdict } from './methods/method';
import { StagedMethod } from './methods/staged';
import type { Model } from './model/model';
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

/** The share of the belief that goes, whatever the method thinks, to an own rule's tag and to a fresh correction. */
const OWN_RULE_TRUST = 0.9;
const CORRECTION_TRUST = 0.7;

/** What every method has in common: fixed points, fresh corrections, hints, own rules and confidence. */
export class ModelTagger implements Tagger {
  readonly morphology: Morphology;
  private readonly knowledge: Knowledge;
  private readonly initial: InitialTaggers;
  private readonly staged: StagedMethod;
  private readonly method: Method;
  private ownRules: RuleSequence;

  constructor(private readonly model: Model) {
    const knowledge = (this.knowledge = model.knowledge);
    this.initial = new InitialTaggers(knowledge);
    this.staged = new StagedMethod(knowledge, this.initial, model.rules);
    this.method = this.chosenMethod();
    this.morphology = new Morphology(knowledge);
    this.ownRules = new RuleSequence('own', knowledge.setup.resources.ownRules, knowledge);
  }

  get tokenCount(): number {
    return this.knowledge.lexicon.tokenCount;
  }

  get rules(): LearnedRules {
    return this.model.rules;
  }

  tag(sentence: SentenceToTag): string[] {
    return this.names(this.decide(this.query(sentence), sentence.hints).tags);
  }

  suggest(sentence: SentenceToTag): Suggestion[] {
    const { tags, lexicon } = this.knowledge;
    const query = this.query(sentence);
    const verdict = this.decide(query, sentence.hints);
    const beliefs = verdict.beliefs();
    const hasFixed = query.fixed.some((tag) => tag !== NO_TAG);
    const freeBeliefs = hasFixed ? this.decide(freeQuery(query.words), sentence.hints).beliefs() : beliefs;
    const scale = credit(lexicon.tokenCount + lexicon.dictionary.size);
    return verdict.tags.map((tag, at) => {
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
    const { lexicon, tags } = this.knowledge;
    const query = this.query(sentence);
    const word = query.words[position];
    const trace: Trace = { position, steps: [] };
    if (query.fixed[position] === NO_TAG) this.decide(query, sentence.hints, trace);
    else trace.steps.push({ stage: 'fixed', tag: tags.name(query.fixed[position]) });
    return {
      counts: lexicon.counts(word).map(({ tag, count }) => ({ tag: tags.name(tag), count })),
      dictionaryTags: this.names(lexicon.dictionary.tagsOf(word)),
      analyserTags: this.names(this.knowledge.analyses.of(word).tags),
      steps: trace.steps,
    };
  }

  tagInStages(sentence: SentenceToTag, stages: Stages): string[] {
    const query = this.query(sentence);
    return this.names(this.staged.applyRules(query, this.initial.start(query, stages), stages));
  }

  ruleEvidence(list: keyof LearnedRules, index: number): RuleEvidence[] {
    return this.model.evidence[list][index] ?? [];
  }

  cn2Rules(): WordedCn2RuleSet[] {
    return this.model.cn2.map((set) => ruleSetInWords(set, this.knowledge.setup.tagset));
  }

  tryRule(rule: Rule, sentence: SentenceToTag, currentTags: readonly string[]): number[] {
    const { words, fixed } = this.query(sentence);
    const matcher = new Matcher(rule, this.knowledge);
    const tags = currentTags.map((name) => this.knowledge.tags.id(name));
    return [...words.keys()].filter(
      (at) =>
        fixed[at] === NO_TAG &&
        matcher.changes(tags[at], this.knowledge.lexicon.isKnown(words[at])) &&
        matcher.conditionsHold(words, tags, at),
    );
  }

  learn(sentence: TaggedSentence): void {
    const { knowledge } = this;
    const example = knowledge.intern(sentence);
    if (example.words.length === 0) return;
    this.model.corrections.note(example, this.method.decide(freeQuery(example.words)).tags);
    this.method.learn?.(example);
    knowledge.add(example);
    knowledge.pairs.addSentence(example.words);
  }

  unlearn(sentence: TaggedSentence): void {
    const example = this.knowledge.intern(sentence);
    if (example.words.length === 0 || !this.knowledge.remove(example)) return;
    this.model.corrections.withdraw(example);
    this.method.unlearn?.(example);
  }

  setOwnRules(rules: readonly Rule[]): void {
    this.ownRules = new RuleSequence('own', [...rules], this.knowledge);
  }

  counts(form: string): TagCount[] {
    const { lexicon, vocabulary, tags } = this.knowledge;
    return lexicon.counts(vocabulary.word(form)).map(({ tag, count }) => ({ tag: tags.name(tag), count }));
  }

  save(): Uint8Array {
    return writeModel(this.model, this.ownRules.rules);
  }

  private chosenMethod(): Method {
    const { knowledge, crf, cn2, impressions } = this.model;
    if (crf) return new BlendMethod(knowledge, this.initial, this.staged, crf, impressions);
    return knowledge.setup.settings.method === 'cn2' ? new Cn2Method(knowledge, this.initial, cn2) : this.staged;
  }

  private query({ forms, fixed }: SentenceToTag): Query {
    const { vocabulary, tags, defaults } = this.knowledge;
    // With no tags at all, this makes one.
    if (tags.names.length === 0) defaults.commonTag();
    const fixedTags = forms.map((_, at) => (fixed?.[at] === undefined ? NO_TAG : tags.id(fixed[at])));
    return { words: vocabulary.sentence(forms), fixed: fixedTags };
  }

  private names(tags: readonly number[]): string[] {
    return tags.map((tag) => this.knowledge.tags.name(tag));
  }

  private decide(query: Query, hints: SentenceToTag['hints'], trace?: Trace): Verdict {
    const verdict = this.decideWithCorrections(query, trace);
    const hinted = hints?.some((list) => list?.length) ? this.applyHints(query, verdict, hints, trace) : verdict;
    if (this.ownRules.rules.length === 0) return hinted;
    const tags = [...hinted.tags];
    this.ownRules.apply(query, tags, trace);
    const beliefs: Verdict['beliefs'] = () =>
      hinted
        .beliefs()
        .map((belief, at) => (tags[at] === hinted.tags[at] ? belief : favouring(belief, tags[at], OWN_RULE_TRUST)));
    return { tags, beliefs };
  }

  private decideWithCorrections(query: Query, trace?: Trace): Verdict {
    const { words } = query;
    const fixed = query.fixed.map((tag, at) => (tag === NO_TAG ? this.model.corrections.tagOf(words[at]) : tag));
    const isCorrected = (at: number): boolean => fixed[at] !== query.fixed[at];
    if (!fixed.some((_, at) => isCorrected(at))) return this.method.decide(query, trace);

    const isTraced = trace && isCorrected(trace.position);
    if (isTraced) {
      trace.steps.push({ stage: 'lexicon', tag: this.knowledge.tags.name(fixed[trace.position]), reason: 'commonest' });
    }
    const verdict = this.method.decide({ words, fixed }, isTraced ? undefined : trace);
    const beliefs: Verdict['beliefs'] = () => {
      const uncorrected = this.method.decide(query).beliefs();
      return verdict
        .beliefs()
        .map((belief, at) => (isCorrected(at) ? favouring(uncorrected[at], fixed[at], CORRECTION_TRUST) : belief));
    };
    return { tags: verdict.tags, beliefs };
  }

  private applyHints(
    query: Query,
    verdict: Verdict,
    hints: NonNullable<SentenceToTag['hints']>,
    trace?: Trace,
  ): Verdict {
    const { tags } = this.knowledge;
    const opinions = verdict.beliefs().map((belief, at): Opinion => {
      const opinion = { tag: verdict.tags[at], belief };
      return hints[at] && query.fixed[at] === NO_TAG ? withHints(opinion, hints[at], tags) : opinion;
    });
    if (trace && opinions[trace.position].tag !== verdict.tags[trace.position]) {
      const from = tags.name(verdict.tags[trace.position]);
      trace.steps.push({ stage: 'hint', from, tag: tags.name(opinions[trace.position].tag) });
    }
    return { tags: opinions.map(({ tag }) => tag), beliefs: () => opinions.map(({ belief }) => belief) };
  }
}
