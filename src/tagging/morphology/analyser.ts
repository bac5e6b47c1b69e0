import { lookupKey } from '../../corpus/key';
import type { AffixRule } from '../../corpus/word-lists';
import type { Resources } from '../resources';

/** How an analysis was reached: from a listed root, from one induced from the goal corpus, or by a derivational rule. */
export type Basis = 'listed' | 'induced' | 'derived';

/** An affix rule that fits a word's ends, and the root that it leaves. */
export interface Attempt {
  rule: AffixRule;
  root: string;
  /** Absent when the attempt fails: there is no such root, or the rule is derivational and another rule succeeded. */
  basis?: Basis;
}

export type Success = Required<Attempt>;

/** The rules that share a prefix, a suffix and a replacement, and so leave the same root. */
interface Cut {
  prefix: string;
  replacement: string;
  rules: AffixRule[];
  /** Each rule's paradigm and tag, as a number. */
  classes: number[];
}

/** Takes words apart by a list of roots and a table of affix replacement rules. */
export class Analyser {
  /** Without a list of roots, the words of the goal corpus supply them. */
  readonly inducesRoots: boolean;
  private readonly bySuffix = new Map<string, Cut[]>();
  private readonly longestSuffix: number;
  private readonly classIds = new Map<string, Map<string, number>>();
  /** For each paradigm and tag: a rule that changes nothing, if the table has no rule for them. */
  private readonly uninflected: (AffixRule | undefined)[] = [];
  /** Each root's classes. An induced root has a class once for each word that vouches for it. */
  private readonly roots = new Map<string, number[]>();

  constructor({ roots, affixes }: Pick<Resources, 'roots' | 'affixes'>) {
    this.inducesRoots = roots.length === 0;
    for (const rule of affixes) this.addRule(rule);
    this.longestSuffix = [...this.bySuffix.keys()].reduce((longest, suffix) => Math.max(longest, suffix.length), 0);
    for (const { root, paradigm, tag } of roots) this.addRoot(lookupKey(root), this.classOf(paradigm, tag));
  }

  /** Every rule that fits the word's ends, longest suffix first, whether or not it leads to a root. */
  attempts(key: string): Attempt[] {
    const successes = this.analyse(key);
    const failures: Attempt[] = [];
    this.forEachCut(key, ({ rules }, root) => {
      for (const rule of rules) if (!successes.some((success) => success.rule === rule)) failures.push({ rule, root });
    });
    return [...successes, ...failures];
  }

  analyse(key: string): Success[] {
    const basis = this.inducesRoots ? 'induced' : 'listed';
    const found: Success[] = [];
    const derived: Success[] = [];
    this.forEachCut(key, ({ rules, classes }, root) => {
      const rootClasses = this.roots.get(root);
      for (let at = 0; at < rules.length; at++) {
        if (rootClasses?.includes(classes[at])) found.push({ rule: rules[at], root, basis });
        else if (rules[at].paradigm === '') derived.push({ rule: rules[at], root, basis: 'derived' });
      }
    });
    for (const wordClass of new Set(this.roots.get(key))) {
      const rule = this.uninflected[wordClass];
      if (rule) found.push({ rule, root: key, basis });
    }
    return found.length > 0 ? found : derived;
  }

  /** Notes that a word has gained a tag in the goal corpus (1) or lost it (-1). */
  induce(key: string, tag: string, amount: 1 | -1): void {
    this.forEachCut(key, ({ rules, classes }, root) => {
      for (let at = 0; at < rules.length; at++) {
        if (rules[at].tag !== tag || rules[at].paradigm === '') continue;
        const rootClasses = this.roots.get(root) ?? [];
        if (amount > 0) this.addRoot(root, classes[at]);
        else rootClasses.splice(rootClasses.indexOf(classes[at]), 1);
      }
    });
  }

  private forEachCut(key: string, visit: (cut: Cut, root: string) => void): void {
    for (let length = Math.min(this.longestSuffix, key.length); length >= 0; length--) {
      const end = key.length - length;
      for (const cut of this.bySuffix.get(key.slice(end)) ?? []) {
        if (cut.prefix.length > end || !key.startsWith(cut.prefix)) continue;
        const root = key.slice(cut.prefix.length, end) + cut.replacement;
        if (root !== '') visit(cut, root);
      }
    }
  }

  private addRule(rule: AffixRule): void {
    const [prefix, suffix, replacement] = [rule.prefix, rule.suffix, rule.replacement].map(lookupKey);
    const cuts = this.bySuffix.get(suffix) ?? [];
    this.bySuffix.set(suffix, cuts);
    let cut = cuts.find((other) => other.prefix === prefix && other.replacement === replacement);
    if (!cut) cuts.push((cut = { prefix, replacement, rules: [], classes: [] }));
    const wordClass = this.classOf(rule.paradigm, rule.tag);
    cut.rules.push(rule);
    // A derivational rule has no class of roots, and a root without a paradigm stays uninflected.
    cut.classes.push(rule.paradigm === '' ? -1 : wordClass);
    if (rule.paradigm !== '') this.uninflected[wordClass] = undefined;
  }

  private addRoot(root: string, wordClass: number): void {
    const classes = this.roots.get(root);
    if (classes) classes.push(wordClass);
    else this.roots.set(root, [wordClass]);
  }

  private classOf(paradigm: string, tag: string): number {
    let byTag = this.classIds.get(paradigm);
    if (!byTag) this.classIds.set(paradigm, (byTag = new Map<string, number>()));
    let id = byTag.get(tag);
    if (id === undefined) {
      id = this.uninflected.push({ paradigm, prefix: '', suffix: '', replacement: '', tag, features: '' }) - 1;
      byTag.set(tag, id);
    }
    return id;
  }
}
