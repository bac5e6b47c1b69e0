import { directionOf } from '../../corpus/direction';
import { formsOf, runningText } from '../../corpus/sentence';
import type { Quotation } from '../../formats/document/document';
import { isCapitalised } from '../../corpus/key';
import type { Rule } from '../../rules/rule';
import type { StoredSentence } from '../stored-sentence';

/** A word in one of the project's sentences. */
export interface Occurrence<S extends StoredSentence = StoredSentence> {
  sentence: S;
  at: number;
}

/** Something that the corpus shows, as a rule that can be adopted or rejected. */
export interface Finding<S extends StoredSentence = StoredSentence> {
  rule: Rule;
  /** Such as "the next word is tagged verb". */
  when: string;
  /** How many words of the corpus it is right for, and wrong for. */
  right: number;
  wrong: number;
  /** Some of those words, the clearest example first. */
  rightAt: Occurrence<S>[];
  wrongAt: Occurrence<S>[];
}

/** Long enough to show a context, and short enough to read at a glance. */
const BEST_LENGTH = 10;
/** Words on each side of a quotation's marked word. */
const CONTEXT = 6;
const MOST_OCCURRENCES = 100;

/** The occurrences to show, starting with that whose sentence makes the best example. */
export function clearestFirst<S extends StoredSentence>(occurrences: readonly Occurrence<S>[]): Occurrence<S>[] {
  const formOf = ({ sentence, at }: Occurrence<S>): string => sentence.tokens[at].form;
  const counts = new Map<string, number>();
  for (const each of occurrences) counts.set(formOf(each), (counts.get(formOf(each)) ?? 0) + 1);
  // A word that recurs is less likely to be a slip or a misspelling, and one with no capital shows its affixes best.
  const cost = (each: Occurrence<S>): number =>
    Math.abs(each.sentence.tokens.length - BEST_LENGTH) +
    BEST_LENGTH * (Number(counts.get(formOf(each)) === 1) + Number(isCapitalised(formOf(each))));
  return occurrences.toSorted((one, other) => cost(one) - cost(other)).slice(0, MOST_OCCURRENCES);
}

/** The word in its sentence, spaced as in the text. */
export function quotationOf({ sentence, at }: Occurrence): Quotation {
  const { tokens } = sentence;
  const [start, end] = [Math.max(0, at - CONTEXT), Math.min(tokens.length, at + 1 + CONTEXT)];
  const marked = tokens[at].form;
  const before = runningText(tokens.slice(start, at + 1)).slice(0, -marked.length);
  const after = runningText(tokens.slice(at, end)).slice(marked.length);
  return {
    before: start > 0 ? `… ${before}` : before,
    marked,
    after: end < tokens.length ? `${after} …` : after,
    direction: directionOf(formsOf(sentence)),
  };
}
