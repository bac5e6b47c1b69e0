import type { Rule } from '../../corpus/rule';
import type { Knowledge } from '../knowledge';
import { NO_TAG } from '../lexicon/tags';
import type { Query, Trace } from '../methods/method';
import { withRoom } from '../tables/grow';
import type { RuleList } from '../tagger';
import type { BrillReading } from './conditions';
import { Facts, guardsOf, type Guard } from './guards';
import { Matcher } from './matcher';

/**
 * Rules that run in order, each finding all its matches before it changes any. Rather than pass over the sentence once
 * for each rule, it keeps for each token the next rule that matches there, and looks again only near a change.
 */
export class RuleSequence {
  private readonly matchers: Matcher[];
  private readonly reach: number;
  private readonly isForUnknownOnly: boolean;
  private readonly guards: Guard[][];
  /**
   * At `tag * 2 + (known ? 1 : 0)`, the guards of the rules that can change such a token, in order: three numbers
   * each, its distance, its value and its rule. Filled on demand.
   */
  private readonly byTag: (Int32Array | undefined)[] = [];
  private readonly facts = new Facts();
  private next = new Int32Array(64);

  constructor(
    private readonly list: RuleList,
    readonly rules: readonly Rule[],
    private readonly knowledge: Knowledge,
    private readonly brill?: BrillReading,
  ) {
    this.matchers = rules.map((rule) => new Matcher(rule, knowledge, brill));
    this.reach = this.matchers.reduce((reach, matcher) => Math.max(reach, matcher.reach), 0);
    this.isForUnknownOnly = rules.every(({ scope }) => scope === 'unknown');
    this.guards = rules.map((rule) => guardsOf(rule, knowledge));
  }

  /** Changes `tags` in place, but never at a fixed point. */
  apply(query: Query, tags: number[], trace?: Trace): void {
    const { matchers, reach } = this;
    if (matchers.length === 0) return;
    if (this.isForUnknownOnly && this.knowledge.lexicon.knowsAll(query.words)) return;
    this.facts.describe(query.words, tags);
    const next = (this.next = withRoom(this.next, tags.length));
    for (let at = 0; at < tags.length; at++) next[at] = this.firstMatch(query, tags, at, 0);

    for (;;) {
      let index = matchers.length;
      for (let at = 0; at < tags.length; at++) if (next[at] < index) index = next[at];
      if (index === matchers.length) return;
      const changed: number[] = [];
      for (let at = 0; at < tags.length; at++) if (next[at] === index) changed.push(at);
      for (const at of changed) {
        if (trace?.position === at) this.record(trace, index, tags[at]);
        tags[at] = matchers[index].to;
        this.facts.setTag(at, tags[at]);
      }
      for (const at of changed) {
        const end = Math.min(tags.length - 1, at + reach);
        for (let near = Math.max(0, at - reach); near <= end; near++) {
          next[near] = this.firstMatch(query, tags, near, index + 1);
        }
      }
    }
  }

  /** The first rule from `earliest` on that would change the token; the number of rules if none would. */
  private firstMatch({ words, fixed }: Query, tags: readonly number[], position: number, earliest: number): number {
    const { matchers } = this;
    if (fixed[position] !== NO_TAG) return matchers.length;
    const { lexicon } = this.knowledge;
    const word = words[position];
    const isKnown = lexicon.isKnown(word);
    if (isKnown && this.isForUnknownOnly) return matchers.length;
    const guards = this.guardsFor(tags[position], isKnown);
    const { numbers } = this.facts;
    const start = this.facts.start(position);
    for (let at = 0; at < guards.length; at += 3) {
      if (numbers[start + guards[at]] !== guards[at + 1]) continue;
      const index = guards[at + 2];
      if (index < earliest || !matchers[index].conditionsHold(words, tags, position)) continue;
      if (!this.brill || !isKnown || lexicon.tagsOf(word).includes(matchers[index].to)) return index;
    }
    return matchers.length;
  }

  private guardsFor(tag: number, isKnown: boolean): Int32Array {
    const slot = tag * 2 + (isKnown ? 1 : 0);
    while (this.byTag.length <= slot) this.byTag.push(undefined);
    return (this.byTag[slot] ??= this.listGuards(tag, isKnown));
  }

  private listGuards(tag: number, isKnown: boolean): Int32Array {
    const numbers: number[] = [];
    this.matchers.forEach((matcher, index) => {
      if (!matcher.changes(tag, isKnown)) return;
      for (const { distance, value } of this.guards[index]) numbers.push(distance, value, index);
    });
    return Int32Array.from(numbers);
  }

  private record({ steps }: Trace, index: number, from: number): void {
    const rule = this.rules[index];
    steps.push({ stage: 'rule', list: this.list, index, rule, from: this.knowledge.tags.name(from), tag: rule.to });
  }
}
