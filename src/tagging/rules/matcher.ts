import type { Condition, Rule } from '../../rules/rule';
import type { Statistics } from '../statistics';
import { EDGE, NO_TAG } from '../lexicon/tags';
import { Casing, type Word } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';
import { wordTest, type BrillSemantics, type WordTest } from './conditions';

/** Conditions on tags and whole words, which are most of the work, compare numbers; the rest call a test. */
interface Check {
  offsets: readonly number[];
  holdsAtEdge: boolean;
  tag: number;
  spelling: number;
  test: WordTest | undefined;
}

function checkFor(condition: Condition, rule: Rule, statistics: Statistics, brill?: BrillSemantics): Check {
  const { feature, offsets, value } = condition;
  const holdsAtEdge = value === null && feature !== 'seenAfter' && feature !== 'seenBefore';
  const check: Check = { offsets, holdsAtEdge, tag: NO_TAG, spelling: NO_WORD, test: undefined };
  if (feature === 'tag') check.tag = value === null ? EDGE : statistics.tags.id(value);
  else if (feature === 'word' && value !== null) check.spelling = statistics.vocabulary.word(value).keyId;
  else check.test = wordTest(condition, rule, statistics, brill);
  return check;
}

/** A rule, made ready to be matched against interned sentences. */
export class Matcher {
  readonly from: readonly number[];
  readonly to: number;
  /** How far away a change of tag can alter whether the rule matches. */
  readonly reach: number;
  private readonly checks: Check[];
  private readonly foldsOpening: boolean;

  constructor(
    readonly rule: Rule,
    statistics: Statistics,
    brill?: BrillSemantics,
  ) {
    this.from = rule.from.map((name) => statistics.tags.id(name));
    this.to = statistics.tags.id(rule.to);
    this.checks = rule.conditions.map((condition) => checkFor(condition, rule, statistics, brill));
    this.foldsOpening = !brill;
    const tagOffsets = this.checks.flatMap((check) => (check.tag === NO_TAG ? [] : check.offsets));
    const readsGroups = rule.conditions.some(({ feature }) => feature === 'verbGroup');
    this.reach = readsGroups ? Infinity : Math.max(0, ...tagOffsets.map(Math.abs));
  }

  changes(tag: number, isKnown: boolean): boolean {
    if (tag === this.to || (isKnown && this.rule.scope === 'unknown')) return false;
    return this.from.length === 0 || this.from.includes(tag);
  }

  conditionsHold(words: readonly Word[], tags: readonly number[], position: number): boolean {
    const { checks } = this;
    for (let at = 0; at < checks.length; at++) if (!this.holds(checks[at], words, tags, position)) return false;
    return true;
  }

  private holds(check: Check, words: readonly Word[], tags: readonly number[], position: number): boolean {
    const { offsets, tag, spelling, test } = check;
    for (let index = 0; index < offsets.length; index++) {
      const at = position + offsets[index];
      if (at < 0 || at >= words.length) {
        if (check.holdsAtEdge) return true;
      } else if (tag !== NO_TAG) {
        if (tags[at] === tag) return true;
      } else if (test) {
        if (test(words, at, tags)) return true;
      } else {
        const word = words[at];
        if (word.keyId === spelling) return true;
        if (word.foldedId === spelling && word.casing === Casing.opening && this.foldsOpening) return true;
      }
    }
    return false;
  }
}
