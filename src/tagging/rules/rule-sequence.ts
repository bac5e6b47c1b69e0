import type { Rule } from '../../rules/rule';
import type { Statistics } from '../statistics';
import { NO_TAG } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import type { Query, Trace } from '../methods/sentence-tagger';
import { withRoom } from '../tables/grow';
import type { RuleList } from '../tagger';
import type { BrillSemantics } from './conditions';
import { GuardInput, guardsOf, type Guard } from './guards';
import { Matcher } from './matcher';
import { namedWordIn, NamedWords, NO_LINK } from './named-words';
import { ANY_TAG } from './pattern-counts';

/**
 * Rules that run in order, each finding all its matches before it changes any. Rather than pass over the sentence once
 * for each rule, it keeps for each token the next rule that matches there, and looks again only near a change.
 */
export class RuleSequence {
  private readonly matchers: Matcher[];
  private readonly reach: number;
  private readonly isForUnknownOnly: boolean;
  private readonly namedWords: NamedWords;
  /** None for a rule that names a word. */
  private readonly guards: Guard[][];
  /**
   * At `tag * 2 + (known ? 1 : 0)`, the guards of the rules that can change such a token, in order: four numbers
   * each, its distance, its mask, its value and its rule. Filled on demand.
   */
  private readonly byTag: (Int32Array | undefined)[] = [];
  private readonly facts = new GuardInput();
  private next = new Int32Array(64);

  constructor(
    private readonly list: RuleList,
    readonly rules: readonly Rule[],
    private readonly statistics: Statistics,
    private readonly brill?: BrillSemantics,
  ) {
    this.matchers = rules.map((rule) => new Matcher(rule, statistics, brill));
    this.reach = this.matchers.reduce((reach, matcher) => Math.max(reach, matcher.reach), 0);
    this.isForUnknownOnly = rules.every(({ scope }) => scope === 'unknown');
    this.namedWords = new NamedWords(rules, statistics);
    this.guards = rules.map((rule) => (namedWordIn(rule) ? [] : guardsOf(rule, statistics)));
  }

  /** Changes `tags` in place, but never at a fixed point. */
  apply(query: Query, tags: number[], trace?: Trace): void {
    const { matchers, reach } = this;
    if (matchers.length === 0) return;
    if (this.isForUnknownOnly && this.statistics.lexicon.knowsAll(query.words)) return;
    this.facts.describe(tags);
    this.namedWords.describe(query.words);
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
    let first = matchers.length;
    if (fixed[position] !== NO_TAG) return first;
    const isKnown = this.statistics.lexicon.isKnown(words[position]);
    if (isKnown && this.isForUnknownOnly) return first;
    const tag = tags[position];

    const { heads, links } = this.namedWords;
    for (let link = heads[position]; link !== NO_LINK; link = links[link + 2]) {
      if (links[link + 1] !== tag && links[link + 1] !== ANY_TAG) continue;
      const index = links[link];
      if (index < earliest || index >= first || !matchers[index].changes(tag, isKnown)) continue;
      if (this.matches(index, words, tags, position)) first = index;
    }

    const guards = this.guardsFor(tag, isKnown);
    const { numbers } = this.facts;
    const start = this.facts.focus(position, words[position]);
    for (let at = 0; at < guards.length; at += 4) {
      if ((numbers[start + guards[at]] & guards[at + 1]) !== guards[at + 2]) continue;
      const index = guards[at + 3];
      if (index >= earliest && index < first && this.matches(index, words, tags, position)) return index;
    }
    return first;
  }

  private matches(index: number, words: readonly Word[], tags: readonly number[], position: number): boolean {
    const matcher = this.matchers[index];
    if (!matcher.conditionsHold(words, tags, position)) return false;
    const { lexicon } = this.statistics;
    return !this.brill || !lexicon.isKnown(words[position]) || lexicon.tagsOf(words[position]).includes(matcher.to);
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
      for (const { distance, mask, value } of this.guards[index]) numbers.push(distance, mask, value, index);
    });
    return Int32Array.from(numbers);
  }

  private record({ steps }: Trace, index: number, from: number): void {
    const rule = this.rules[index];
    steps.push({ stage: 'rule', list: this.list, index, rule, from: this.statistics.tags.name(from), tag: rule.to });
  }
}
