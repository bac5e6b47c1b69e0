import type { Sentence } from '../../corpus/sentence';
import type { Suggestion } from '../tagger';
import { isOpen } from './suggestions';
import type { UseTable } from './use-table';

/** In place of a doubt: the linguist has decided the tag; or it has not been scored since its form was last checked. */
const DECIDED = -1;
const UNSCORED = -2;

export interface FormDoubt {
  /** Uses whose tag the linguist has decided, and the others. */
  decided: number;
  open: number;
  /** The errors to expect among the open uses. Those not scored are taken to be like the others, or else wrong. */
  errors: number;
  /** The open use with the most doubt, the first on a tie; -1 when there is none. */
  token: number;
  doubt: number;
}

/** For each word, the chance that its suggestion is wrong, as last scored; and for each form, what they add up to. */
export class Doubts {
  private readonly byToken: Float32Array;
  /** Invariant: an entry that is present sums up the present `byToken`. */
  private readonly byForm: (FormDoubt | undefined)[];

  constructor(
    private readonly table: UseTable,
    sentences: readonly Sentence[],
  ) {
    this.byToken = Float32Array.from(
      sentences.flatMap(({ tokens }) => tokens.map((token) => (isOpen(token) ? UNSCORED : DECIDED))),
    );
    this.byForm = new Array<undefined>(table.formCount).fill(undefined);
  }

  isOpen(token: number): boolean {
    return this.byToken[token] !== DECIDED;
  }

  ofToken(token: number): number {
    const doubt = this.byToken[token];
    return doubt === UNSCORED ? 1 : Math.max(0, doubt);
  }

  ofForm(form: number): FormDoubt {
    return (this.byForm[form] ??= this.sumUp(form));
  }

  record(index: number, { tokens }: Sentence, suggestions: readonly Suggestion[]): void {
    const start = this.table.tokenAt({ sentence: index, position: 0 });
    tokens.forEach((token, at) => {
      this.byToken[start + at] = isOpen(token) ? 1 - suggestions[at].confidence : DECIDED;
      this.byForm[this.table.forms[start + at]] = undefined;
    });
  }

  /** Drops the scores of a form about which the tagger has just learned. */
  forget(form: number): void {
    for (const token of this.table.usesOf(form)) if (this.isOpen(token)) this.byToken[token] = UNSCORED;
    this.byForm[form] = undefined;
  }

  private sumUp(form: number): FormDoubt {
    const uses = this.table.usesOf(form);
    let [open, scored, sum, best, highest] = [0, 0, 0, -1, -Infinity];
    for (const token of uses) {
      const doubt = this.byToken[token];
      if (doubt === DECIDED) continue;
      open++;
      if (doubt > highest) [best, highest] = [token, doubt];
      if (doubt === UNSCORED) continue;
      scored++;
      sum += doubt;
    }
    const errors = scored === 0 ? open : (sum * open) / scored;
    return { decided: uses.length - open, open, errors, token: best, doubt: best < 0 ? 0 : this.ofToken(best) };
  }
}
