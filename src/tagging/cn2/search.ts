import type { Cn2Settings } from '../settings';

/** The training examples of one scheme. A selector is an attribute with a value. */
export interface Table {
  /** `width` selectors an example. */
  selectors: Int32Array;
  width: number;
  selectorCount: number;
  /** Each example's right tag. Examples with the same tag lie together. */
  tags: Int32Array;
}

/** Selectors that must all hold, and the examples in which they do. */
export interface Complex {
  selectors: number[];
  covered: number[];
}

interface Specialisation {
  parent: Complex;
  selector: number;
  quality: number;
  /** Whether the target is the commonest tag that it covers. If not, it may still lead to a complex where it is. */
  isRule: boolean;
}

export const ANY_CLASS = -1;

/** CN2's search for the best rule: a beam of complexes, each made more specific one selector at a time. */
export class Search {
  /** For each selector, over the examples of the complex in hand: */
  private readonly totals: Int32Array;
  /** - those with the tag now being counted, and the most with any one tag; */
  private readonly ofTag: Int32Array;
  private readonly most: Int32Array;
  /** - those with the target tag; */
  private readonly hits: Int32Array;
  /** - and the sum over tags of count × log(count / the tag's prior probability). */
  private readonly surprise: Float64Array;
  private readonly logs: Float64Array;
  private readonly classCount: number;
  private priorLogs = new Map<number, number>();

  constructor(
    private readonly table: Table,
    private readonly settings: Pick<Cn2Settings, 'starSize' | 'significance'>,
  ) {
    this.totals = new Int32Array(table.selectorCount);
    this.ofTag = new Int32Array(table.selectorCount);
    this.most = new Int32Array(table.selectorCount);
    this.hits = new Int32Array(table.selectorCount);
    this.surprise = new Float64Array(table.selectorCount);
    this.logs = Float64Array.from({ length: table.tags.length + 1 }, (_, count) => Math.log(count));
    this.classCount = Math.max(2, new Set(table.tags).size);
  }

  /** The significant complex that best predicts the target tag, or any one tag, by the Laplace estimate. */
  bestComplex(examples: number[], target: number, mostSelectors = Infinity): Complex | undefined {
    this.priorLogs = this.priorsOf(examples);
    let best: Complex | undefined;
    let bestQuality = 0;
    let star: Complex[] = [{ selectors: [], covered: examples }];
    while (star.length > 0 && star[0].selectors.length < mostSelectors) {
      const chosen: Specialisation[] = [];
      for (const parent of star) this.specialise(parent, target, chosen);
      star = chosen.map((specialisation) => this.complexOf(specialisation));
      const rank = chosen.findIndex(({ isRule, quality }) => isRule && quality > bestQuality);
      if (rank >= 0) [best, bestQuality] = [star[rank], chosen[rank].quality];
      // A complex that is already pure could only lose examples.
      star = star.filter(({ covered }) => this.table.tags[covered[0]] !== this.table.tags[covered[covered.length - 1]]);
    }
    return best;
  }

  covers(selector: number, example: number): boolean {
    const { selectors, width } = this.table;
    for (let at = example * width; at < (example + 1) * width; at++) if (selectors[at] === selector) return true;
    return false;
  }

  private priorsOf(examples: readonly number[]): Map<number, number> {
    const { tags } = this.table;
    const priors = new Map<number, number>();
    for (let start = 0, end = 1; end <= examples.length; end++) {
      if (end < examples.length && tags[examples[end]] === tags[examples[start]]) continue;
      priors.set(tags[examples[start]], Math.log((end - start) / examples.length));
      start = end;
    }
    return priors;
  }

  /** Merges the parent's best significant specialisations into `chosen`, which is kept in order of quality. */
  private specialise(parent: Complex, target: number, chosen: Specialisation[]): void {
    const { totals, most, hits, surprise, logs } = this;
    const { starSize, significance } = this.settings;
    for (const selector of this.count(parent.covered, target)) {
      const total = totals[selector];
      const likelihoodRatio = 2 * (surprise[selector] - total * logs[total]);
      const right = target === ANY_CLASS ? most[selector] : hits[selector];
      const isRule = right === most[selector];
      const quality = (right + 1) / (total + this.classCount);
      totals[selector] = most[selector] = hits[selector] = surprise[selector] = 0;
      if (total === parent.covered.length || likelihoodRatio < significance || right === 0) continue;
      let rank = chosen.length;
      while (rank > 0 && isBetter(quality, selector, chosen[rank - 1])) rank--;
      if (rank >= starSize || chosen.some((other) => isSame(other, parent, selector))) continue;
      chosen.splice(rank, 0, { parent, selector, quality, isRule });
      chosen.length = Math.min(chosen.length, starSize);
    }
  }

  /** Fills the tallies, one tag's examples at a time, and returns the selectors that occur. */
  private count(examples: readonly number[], target: number): number[] {
    const { selectors, width, tags } = this.table;
    const { totals, ofTag, most, hits, surprise, logs } = this;
    const occurring: number[] = [];
    for (let next = 0; next < examples.length;) {
      const tag = tags[examples[next]];
      const withTag: number[] = [];
      for (; next < examples.length && tags[examples[next]] === tag; next++) {
        for (let at = examples[next] * width, end = at + width; at < end; at++) {
          if (ofTag[selectors[at]]++ === 0) withTag.push(selectors[at]);
        }
      }
      const priorLog = this.priorLogs.get(tag) ?? 0;
      for (const selector of withTag) {
        const count = ofTag[selector];
        if (totals[selector] === 0) occurring.push(selector);
        totals[selector] += count;
        if (count > most[selector]) most[selector] = count;
        if (tag === target) hits[selector] = count;
        surprise[selector] += count * (logs[count] - priorLog);
        ofTag[selector] = 0;
      }
    }
    return occurring;
  }

  private complexOf({ parent, selector }: Specialisation): Complex {
    const covered = parent.covered.filter((example) => this.covers(selector, example));
    return { selectors: [...parent.selectors, selector], covered };
  }
}

function isBetter(quality: number, selector: number, other: Specialisation): boolean {
  return quality > other.quality || (quality === other.quality && selector < other.selector);
}

/** Whether two specialisations reach the same selectors in a different order. */
function isSame(other: Specialisation, parent: Complex, selector: number): boolean {
  if (other.parent === parent) return false;
  const others = [...other.parent.selectors, other.selector];
  return others.includes(selector) && parent.selectors.every((own) => others.includes(own));
}
