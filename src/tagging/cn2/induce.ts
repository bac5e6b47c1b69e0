import type { Progress } from '../../corpus/problem';
import type { Example, Statistics } from '../statistics';
import type { Attributes, Case } from './attributes';
import type { Cn2Rule, Cn2RuleSet, Cn2Test } from './rules';
import { ANY_CLASS, Search, type Complex, type Table } from './search';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

const MAX_EXAMPLES = 5;
const LEAST_FOR_LAST_RULE = 10;

interface TrainingCase extends Case {
  sentence: number;
  tag: number;
}

/** Learns the rules of one ambiguity scheme. */
class Inducer {
  private readonly tests: Cn2Test[] = [];
  private readonly search: Search;
  private readonly all: number[];

  /** The cases must be sorted by tag. */
  constructor(
    private readonly cases: readonly TrainingCase[],
    attributes: Attributes,
    private readonly statistics: Statistics,
  ) {
    this.search = new Search(this.tabulate(attributes), statistics.setup.settings.cn2);
    this.all = [...cases.keys()];
  }

  /** Each rule is learned from the examples that no earlier rule covers. */
  ordered(): Cn2Rule[] {
    const rules: Cn2Rule[] = [];
    let remaining = this.all;
    for (let best: Complex | undefined; (best = this.search.bestComplex(remaining, ANY_CLASS));) {
      rules.push(this.ruleOf(best));
      remaining = without(remaining, best.covered);
    }
    return [...rules, ...this.lastRule(remaining)];
  }

  /** Each tag's rules are learned against all the examples of the other tags. */
  unordered(): Cn2Rule[] {
    const rules: Cn2Rule[] = [];
    let uncovered = this.all;
    for (const tag of new Set(this.cases.map((item) => item.tag))) {
      let remaining = this.all;
      for (let best: Complex | undefined; (best = this.search.bestComplex(remaining, tag));) {
        const { selectors } = best;
        const covered = this.all.filter((example) =>
          selectors.every((selector) => this.search.covers(selector, example)),
        );
        rules.push(this.ruleOf({ selectors, covered }, tag));
        remaining = without(
          remaining,
          best.covered.filter((example) => this.cases[example].tag === tag),
        );
        uncovered = without(uncovered, covered);
      }
    }
    return [...rules, ...this.lastRule(uncovered)];
  }

  /** CN2's default rule, the commonest tag of what is left, if it does better than the words' own fallbacks. */
  private lastRule(covered: number[]): Cn2Rule[] {
    if (covered.length < LEAST_FOR_LAST_RULE) return [];
    const rule = this.ruleOf({ selectors: [], covered });
    const rightWithout = covered.filter((example) => this.cases[example].fallback === this.cases[example].tag);
    return rule.counts[0].count > rightWithout.length ? [rule] : [];
  }

  private ruleOf({ selectors, covered }: Complex, target?: number): Cn2Rule {
    const { tags } = this.statistics;
    const cases = covered.map((example) => this.cases[example]);
    const tally = new Map<number, number>();
    for (const { tag } of cases) tally.set(tag, (tally.get(tag) ?? 0) + 1);
    const counts = [...tally].sort((one, other) => other[1] - one[1]);
    const predicted = target ?? counts[0][0];
    const examples = cases.filter(({ tag }) => tag === predicted).slice(0, MAX_EXAMPLES);
    return {
      tests: selectors.map((selector) => this.tests[selector]),
      tag: tags.name(predicted),
      counts: counts.map(([tag, count]) => ({ tag: tags.name(tag), count })),
      examples: examples.map(({ sentence, position }) => ({ sentence, position })),
    };
  }

  private tabulate({ list }: Attributes): Table {
    const { cases, tests } = this;
    const width = list.length;
    const selectors = new Int32Array(cases.length * width);
    list.forEach(({ kind, extent }, column) => {
      const byValue = new Map<string | null, number>();
      for (let row = 0; row < cases.length; row++) {
        const value = cases[row].values[column];
        let selector = byValue.get(value);
        if (selector === undefined) byValue.set(value, (selector = tests.push({ kind, extent, value }) - 1));
        selectors[row * width + column] = selector;
      }
    });
    return { selectors, width, selectorCount: tests.length, tags: Int32Array.from(cases, ({ tag }) => tag) };
  }
}

/** Both lists are in rising order. */
function without(examples: readonly number[], removed: readonly number[]): number[] {
  let next = 0;
  return examples.filter((example) => {
    while (next < removed.length && removed[next] < example) next++;
    return removed[next] !== example;
  });
}

/** A rule set for each ambiguity scheme that yields any rule, the commonest schemes first. */
export function induceRuleSets(
  observed: { examples: readonly Example[]; cases: readonly Case[][] },
  attributes: Attributes,
  statistics: Statistics,
  progress: Progress,
): Cn2RuleSet[] {
  const byScheme = new Map<string, TrainingCase[]>();
  observed.cases.forEach((cases, sentence) => {
    for (const { position, scheme, values, fallback } of cases) {
      const key = scheme.join();
      const group = byScheme.get(key) ?? [];
      group.push({ position, scheme, values, fallback, sentence, tag: observed.examples[sentence].tags[position] });
      byScheme.set(key, group);
    }
  });
  const groups = [...byScheme.values()].sort((one, other) => other.length - one.length);
  const sets = groups.map((cases, done): Cn2RuleSet => {
    const inducer = new Inducer(
      cases.sort((one, other) => one.tag - other.tag),
      attributes,
      statistics,
    );
    const rules = statistics.setup.settings.cn2.ordered ? inducer.ordered() : inducer.unordered();
    progress((done + 1) / groups.length);
    return { scheme: cases[0].scheme.map((tag) => statistics.tags.name(tag)), rules };
  });
  return sets.filter(({ rules }) => rules.length > 0);
}
