import { retrieval, type Retrieval } from './tally';

/** What a token is given when the tagger does not commit itself. It costs recall, and no tag's precision. */
export const NO_ANSWER = '';

export interface TokenPlace {
  /** An index into the sentences that were scored. */
  sentence: number;
  position: number;
}

/** The tokens that should have one tag and were given another, or the same. */
export interface ConfusionCell {
  expected: string;
  given: string;
  count: number;
  /** Token n is at `positions[n]` of sentence `sentences[n]`: lists of numbers cross a worker boundary quickly. */
  sentences: number[];
  positions: number[];
}

export interface TagScore extends Retrieval {
  tag: string;
  /** How many tokens should have the tag, were given it, and both. */
  expected: number;
  given: number;
  correct: number;
}

function byName(first: string, second: string): number {
  return Number(first > second) - Number(first < second);
}

/** A sparse confusion matrix. */
export class Confusion {
  private readonly rows = new Map<string, Map<string, ConfusionCell>>();

  add(expected: string, given: string, place: TokenPlace): void {
    let row = this.rows.get(expected);
    if (!row) this.rows.set(expected, (row = new Map()));
    let cell = row.get(given);
    if (!cell) row.set(given, (cell = { expected, given, count: 0, sentences: [], positions: [] }));
    cell.count += 1;
    cell.sentences.push(place.sentence);
    cell.positions.push(place.position);
  }

  /** The cells that are not empty, fullest first. */
  cells(): ConfusionCell[] {
    const cells = [...this.rows.values()].flatMap((row) => [...row.values()]);
    return cells.sort(
      (first, second) =>
        second.count - first.count || byName(first.expected, second.expected) || byName(first.given, second.given),
    );
  }

  /** Commonest tag first. */
  perTag(): TagScore[] {
    const counts = new Map<string, { expected: number; given: number; correct: number }>();
    const countsOf = (tag: string): { expected: number; given: number; correct: number } => {
      const found = counts.get(tag) ?? { expected: 0, given: 0, correct: 0 };
      counts.set(tag, found);
      return found;
    };
    for (const { expected, given, count } of this.cells()) {
      countsOf(expected).expected += count;
      if (given !== NO_ANSWER) countsOf(given).given += count;
      if (expected === given) countsOf(given).correct += count;
    }
    return [...counts]
      .map(([tag, each]) => ({ tag, ...each, ...retrieval(each.correct, each.given, each.expected) }))
      .sort((first, second) => second.expected - first.expected || byName(first.tag, second.tag));
  }
}
