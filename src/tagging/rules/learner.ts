import type { Progress } from '../../corpus/problem';
import { isRejected, type LearnedRule, type Rule } from '../../rules/rule';
import { EDGE, type Tags } from '../lexicon/tags';
import { Heap } from '../tables/heap';
import type { RuleEvidence } from '../tagger';
import { MatchFinder, type TemplateValues } from './match-finder';
import { ANY_TAG, headOf, MOST_TEMPLATES, PatternCounts, type Pattern } from './pattern-counts';
import type { SlotValues } from './slot-values';
import type { Slot, Template } from './templates';
import { REACH, type FlatCorpus } from './flat-corpus';

/** For each rule, of the tokens that it fixed and again of those that it broke. */
const MAX_EVIDENCE = 100;
const ALL_TEMPLATES = -1;
/** Counting a token takes about as long as looking at this many in a search. Measured on English; it sets only the speed. */
const COUNTING_COST = 8;
const NO_TOKENS = new Int32Array(0);

export interface LearningTask {
  progress?: Progress;
  /** Lexical rules are for unknown words, look at no other tag, and may change from any tag. */
  kind: 'lexical' | 'contextual';
  templates: readonly Template[];
  /** Those that rules may change. */
  tokens: Int32Array;
  valuesOf: (slot: Slot) => SlotValues;
  threshold: number;
  /** The `ruleKey`s that may not be learned. */
  rejected: ReadonlySet<string>;
}

export interface RuleWithEvidence {
  rule: LearnedRule;
  evidence: RuleEvidence[];
}

/** A rule's score when it was queued. Every rise is queued anew, so the best true score is always in the queue. */
interface Candidate extends Pattern {
  id: number;
  to: number;
  score: number;
  broke: number;
}

// For the progress bar alone: how many rules there will be is not known beforehand.
const START_SHARE = 0.3;
const RULES_PER_HALF = 100;

function compareCandidates(one: Candidate, other: Candidate): number {
  return (
    other.score - one.score ||
    one.broke - other.broke ||
    one.template - other.template ||
    other.from - one.from ||
    one.id - other.id ||
    one.to - other.to
  );
}

function templatesThatRead(templates: readonly Template[], offset: number): number {
  if (offset === 0) return ALL_TEMPLATES;
  const reads = ({ slots }: Template): boolean =>
    slots.some(({ feature, offsets }) => feature === 'tag' && offsets.includes(offset));
  return templates.reduce((bits, template, at) => (reads(template) ? bits | (1 << at) : bits), 0);
}

/**
 * Transformation-based learning: take the rule with the best score, apply it, and repeat. After each rule, only the
 * tokens near those that it changed are counted again (Ngai and Florian's method).
 */
class Learner {
  private readonly countsByTag: PatternCounts[];
  private readonly queue = new Heap(compareCandidates);
  /** For each tag, the patterns whose score may have risen since they were last queued. */
  private readonly risen: Set<number>[];
  /** For each template. */
  private readonly values: TemplateValues[];
  private readonly finder: MatchFinder;
  private readonly changesAnyTag: boolean;
  /** At `offset + REACH`, a bit for each template whose matches depend on the tag at that offset. */
  private readonly dependents: number[];
  private readonly threshold: number;
  private isStarted = false;

  constructor(
    private readonly corpus: FlatCorpus,
    private readonly tags: Tags,
    private readonly task: LearningTask,
  ) {
    // A rule that gains nothing could be undone and redone for ever.
    this.threshold = Math.max(1, task.threshold);
    this.countsByTag = Array.from({ length: tags.size }, (_, from) => new PatternCounts(from));
    this.values = task.templates.map(({ slots: [first, second] }) => {
      task.progress?.(0);
      return { firstSlot: task.valuesOf(first), secondSlot: second && task.valuesOf(second) };
    });
    this.finder = new MatchFinder(corpus, task.tokens, tags.size);
    this.changesAnyTag = task.kind === 'lexical';
    this.dependents = Array.from({ length: 2 * REACH + 1 }, (_, at) => templatesThatRead(task.templates, at - REACH));
    this.risen = this.countsByTag.map(() => new Set());
  }

  learn(): RuleWithEvidence[] {
    this.start();
    const learned: RuleWithEvidence[] = [];
    for (let best = this.queue.pop(); best; best = this.queue.pop()) {
      this.task.progress?.(1 - (1 - START_SHARE) * 0.5 ** (learned.length / RULES_PER_HALF));
      const counts = this.countsByTag[best.from];
      if (!counts.isWatched(best.id)) this.startWatching(counts, best.id);
      const broke = counts.broke(best.id, best.to);
      const fixed = counts.wrong.count(best.id, best.to);
      if (fixed - broke < best.score) this.offer(counts, best.id, best.to, fixed);
      else if (!isRejected(this.ruleOf(best), this.task.rejected)) {
        learned.push({ rule: { ...this.ruleOf(best), fixed, broke }, evidence: this.apply(best) });
      }
    }
    return learned;
  }

  private start(): void {
    const { current, gold } = this.corpus;
    const wrong = this.task.tokens.filter((token) => current[token] !== gold[token]);
    for (const token of wrong) {
      this.task.progress?.(0);
      this.count(token, ALL_TEMPLATES, 1);
    }
    for (const counts of this.countsByTag) {
      this.task.progress?.((START_SHARE * counts.from) / this.countsByTag.length);
      const promising = counts.wrong.rowsReaching(this.threshold);
      this.watchAll(counts, promising);
      for (const id of promising) this.offerAll(counts, id);
    }
    this.isStarted = true;
  }

  /** Searches for each pattern, except where one pass over the tag's tokens would count all of a template's sooner. */
  private watchAll(counts: PatternCounts, ids: readonly number[]): void {
    const tokens = counts.from === ANY_TAG ? this.task.tokens : this.finder.tokensOf(counts.from);
    const costs = this.values.map(() => 0);
    const patterns = ids.map((id) => counts.pattern(id));
    for (const pattern of patterns) costs[pattern.template] += this.finder.cost(this.values[pattern.template], pattern);
    const passCosts = this.values.map(({ firstSlot }) => tokens.length * firstSlot.offsets.length * COUNTING_COST);
    const bits = costs.reduce((all, cost, template) => (cost > passCosts[template] ? all | (1 << template) : all), 0);
    ids.forEach((id, at) => {
      if (bits & (1 << patterns[at].template)) counts.watch(id, NO_TOKENS, this.corpus);
      else this.startWatching(counts, id);
    });
    const { current, gold } = this.corpus;
    for (let at = 0; bits !== 0 && at < tokens.length; at++) {
      if (current[tokens[at]] === gold[tokens[at]]) this.countOn(counts, tokens[at], bits, 1);
    }
  }

  /** Adds a token to, or takes it from, the counts of every pattern that matches it and whose template's bit is set. */
  private count(token: number, templateBits: number, amount: number): void {
    this.countOn(this.countsByTag[this.corpus.current[token]], token, templateBits, amount);
    if (this.changesAnyTag) this.countOn(this.countsByTag[ANY_TAG], token, templateBits, amount);
  }

  private countOn(counts: PatternCounts, token: number, templateBits: number, amount: number): void {
    const { values } = this;
    const gold = this.corpus.gold[token];
    const isRight = this.corpus.current[token] === gold;
    const mayRise = this.isStarted && isRight === amount < 0;
    const bits = isRight ? templateBits & counts.watchedTemplates : templateBits;
    for (let left = bits; left !== 0; left &= left - 1) {
      const template = 31 - Math.clz32(left & -left);
      if (template >= values.length) return;
      const { firstSlot, secondSlot } = values[template];
      const firstCount = firstSlot.read(token);
      if (firstCount === 0) continue;
      const secondCount = secondSlot ? secondSlot.read(token) : 1;
      for (let first = 0; first < firstCount; first++) {
        const head = headOf(template, firstSlot.found[first]);
        for (let second = 0; second < secondCount; second++) {
          const value = secondSlot ? secondSlot.found[second] : 0;
          const id = isRight
            ? counts.countRight(head, value, gold, amount)
            : counts.countWrong(head, value, gold, amount);
          if (mayRise && counts.wrong.total(id) >= this.threshold) this.risen[counts.from].add(id);
        }
      }
    }
  }

  private offerAll(counts: PatternCounts, id: number): void {
    const mostFixed = counts.wrong.highest(id);
    if (mostFixed < this.threshold) return;
    if (counts.from !== ANY_TAG && mostFixed - counts.broke(id, EDGE) < this.threshold) return;
    for (const { tag, count } of counts.wrong.entries(id)) this.offer(counts, id, tag, count);
  }

  private offer(counts: PatternCounts, id: number, to: number, fixed: number): void {
    const broke = counts.broke(id, to);
    if (fixed - broke < this.threshold) return;
    const { template, first, second, from } = counts.pattern(id);
    this.queue.push({ template, first, second, from, id, to, score: fixed - broke, broke });
  }

  private startWatching(counts: PatternCounts, id: number): void {
    const pattern = counts.pattern(id);
    const count = this.finder.find(this.values[pattern.template], pattern);
    counts.watch(id, this.finder.found.subarray(0, count), this.corpus);
  }

  private apply(candidate: Candidate): RuleEvidence[] {
    const { current, gold } = this.corpus;
    const count = this.finder.find(this.values[candidate.template], candidate);
    const matches = Array.from(this.finder.found.subarray(0, count).sort());
    const changed = matches.filter((token) => current[token] !== candidate.to);
    const fixed = changed.filter((token) => gold[token] === candidate.to).slice(0, MAX_EVIDENCE);
    const broken = changed.filter((token) => gold[token] === current[token]).slice(0, MAX_EVIDENCE);

    const affected = new Map<number, number>();
    for (const token of changed) {
      for (let offset = -REACH; offset <= REACH; offset++) {
        const bits = this.dependents[offset + REACH];
        const near = token - offset;
        if (bits !== 0 && gold[near] !== EDGE) affected.set(near, (affected.get(near) ?? 0) | bits);
      }
    }
    affected.forEach((bits, token) => this.count(token, bits, -1));
    for (const token of changed) this.finder.retag(token, candidate.to);
    affected.forEach((bits, token) => this.count(token, bits, 1));
    this.risen.forEach((ids, from) => {
      if (ids.size === 0) return;
      for (const id of ids) this.offerAll(this.countsByTag[from], id);
      ids.clear();
    });

    return [
      ...fixed.map((token): RuleEvidence => ({ ...this.corpus.locate(token), outcome: 'fixed' })),
      ...broken.map((token): RuleEvidence => ({ ...this.corpus.locate(token), outcome: 'broke' })),
    ];
  }

  private ruleOf({ template, first, second, from, to }: Candidate): Rule {
    const { templates, kind } = this.task;
    const { firstSlot, secondSlot } = this.values[template];
    const names = [firstSlot.column.name(first), secondSlot?.column.name(second) ?? null];
    return {
      from: from === ANY_TAG ? [] : [this.tags.name(from)],
      to: this.tags.name(to),
      conditions: templates[template].slots.map((slot, at) => ({
        feature: slot.feature,
        offsets: [...slot.offsets],
        value: names[at],
      })),
      scope: kind === 'lexical' ? 'unknown' : 'all',
    };
  }
}

/** Learns rules in order, and leaves the corpus's current tags as they make them. */
export function learnRules(corpus: FlatCorpus, tags: Tags, task: LearningTask): RuleWithEvidence[] {
  if (task.templates.length > MOST_TEMPLATES) {
    throw new RangeError(
      `The learner takes at most ${MOST_TEMPLATES} ${task.kind} templates, not ${task.templates.length}.`,
    );
  }
  return new Learner(corpus, tags, task).learn();
}
