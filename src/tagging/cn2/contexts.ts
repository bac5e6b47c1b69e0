// The contexts that decide the tag of one word, by CN2's search over its neighbours' true tags and words.
import type { Condition } from '../../rules/rule';
import { Search, type Complex } from './search';

/** One use of the word. A value is `undefined` where it is not known, as beside an unchecked word. */
export interface Observation {
  tag: string;
  values: (string | null | undefined)[];
}

/** What each of an observation's values is of. Between equally good contexts, the earlier is chosen. */
export const CONTEXT_SLOTS: readonly Omit<Condition, 'value'>[] = [
  { feature: 'tag', offsets: [1] },
  { feature: 'tag', offsets: [-1] },
  { feature: 'word', offsets: [1] },
  { feature: 'word', offsets: [-1] },
  { feature: 'tag', offsets: [2] },
  { feature: 'tag', offsets: [-2] },
];

interface Context {
  tag: string;
  conditions: Condition[];
  /** The indexes of all the observations in which the conditions hold, whatever their tag. */
  covered: number[];
}

// Set by reading the contexts of the benchmark sets' training files.
/** The likelihood ratio that chance exceeds once in a hundred times. */
const SIGNIFICANCE = 6.63;
const STAR_SIZE = 4;
const LEAST_PRECISION = 0.75;
/** A context must decide this many uses, and this share of its tag's, that no larger context does. */
const LEAST_NEW_USES = 3;
const LEAST_NEW_SHARE = 0.04;
const MOST_SEARCHES = 25;
const MOST_PER_TAG = 3;

class ContextSearch {
  private readonly conditions: (Condition | undefined)[] = [];
  private readonly search: Search;
  private readonly tags: Int32Array;
  private readonly all: number[];

  /** The observations must be sorted by tag. */
  constructor(observations: readonly Observation[], tagNames: readonly string[]) {
    const width = CONTEXT_SLOTS.length;
    const selectors = new Int32Array(observations.length * width);
    CONTEXT_SLOTS.forEach((slot, column) => {
      const byValue = new Map<string | null | undefined, number>();
      observations.forEach(({ values: { [column]: value } }, row) => {
        // An unknown value is a selector of its own each time, and so never makes a context.
        if (value === undefined || !byValue.has(value)) {
          byValue.set(value, this.conditions.push(value === undefined ? undefined : { ...slot, value }) - 1);
        }
        selectors[row * width + column] = byValue.get(value) ?? 0;
      });
    });
    this.tags = Int32Array.from(observations, ({ tag }) => tagNames.indexOf(tag));
    this.all = [...observations.keys()];
    const table = { selectors, width, selectorCount: this.conditions.length, tags: this.tags };
    this.search = new Search(table, { starSize: STAR_SIZE, significance: SIGNIFICANCE });
  }

  conditionsOf({ selectors }: Complex): Condition[] {
    const conditions = selectors.flatMap((selector) => this.conditions[selector] ?? []);
    return conditions.sort((one, other) => one.offsets[0] - other.offsets[0]);
  }

  /** CN2 finds the purest rules first, which are often the narrowest. A reader wants the few that say most. */
  mainComplexes(tag: number): Complex[] {
    const found = [...this.cover(tag, 1), ...this.cover(tag, 2)];
    const left = new Set(this.all.filter((example) => this.tags[example] === tag));
    const least = Math.max(LEAST_NEW_USES, LEAST_NEW_SHARE * left.size);
    const chosen: Complex[] = [];
    while (chosen.length < MOST_PER_TAG) {
      const added = found.map(({ covered }) => covered.filter((example) => left.has(example)).length);
      const worths = found.map(({ covered, selectors }, at) =>
        added[at] < least
          ? 0
          : (added[at] * (this.rightIn(covered, tag) / covered.length) ** 2) / Math.sqrt(selectors.length),
      );
      const most = Math.max(0, ...worths);
      if (most === 0) break;
      const best = found[worths.indexOf(most)];
      chosen.push(best);
      for (const example of best.covered) left.delete(example);
    }
    return chosen;
  }

  private rightIn(examples: readonly number[], tag: number): number {
    return examples.filter((example) => this.tags[example] === tag).length;
  }

  /** Unordered CN2: each rule is learned against all the uses with other tags, so it is true by itself. */
  private cover(tag: number, mostSelectors: number): Complex[] {
    const found: Complex[] = [];
    let remaining = this.all;
    for (let round = 0; round < MOST_SEARCHES; round++) {
      const best = this.search.bestComplex(remaining, tag, mostSelectors);
      if (!best) break;
      const { selectors } = best;
      const covered = this.all.filter((example) => selectors.every((each) => this.search.covers(each, example)));
      if (this.rightIn(covered, tag) >= LEAST_PRECISION * covered.length) found.push({ selectors, covered });
      const decided = new Set(best.covered);
      remaining = remaining.filter((example) => this.tags[example] !== tag || !decided.has(example));
    }
    return found;
  }
}

/** For each of `tags` in turn, the contexts in which the word mostly has it, those that say most first. */
export function decidingContexts(observations: readonly Observation[], tags: readonly string[]): Context[] {
  const names = [...new Set(observations.map(({ tag }) => tag))];
  const order = [...observations.keys()].sort(
    (one, other) => names.indexOf(observations[one].tag) - names.indexOf(observations[other].tag),
  );
  const search = new ContextSearch(
    order.map((index) => observations[index]),
    names,
  );
  return tags.flatMap((tag) =>
    search.mainComplexes(names.indexOf(tag)).map((complex) => ({
      tag,
      conditions: search.conditionsOf(complex),
      covered: complex.covered.map((example) => order[example]).sort((one, other) => one - other),
    })),
  );
}
