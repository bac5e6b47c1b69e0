// Words that the rules would cut, but that a project's approved text or dictionary has whole.
import { foldedKey, lookupKey } from '../corpus/key';
import type { Token } from '../corpus/sentence';
import { joinRuns } from './tokens';
import { UNSPACED_SCRIPT } from './word-breaker';

/** The most tokens that are put together, and the most characters. They keep the search linear. */
const MOST_PIECES = 8;
const LONGEST_FORM = 60;
const PUNCTUATED = /^(.+?)[.,;:!?]+$/u;

function keyOf(form: string): string {
  return lookupKey(form).replace(/\s+/g, ' ');
}

function couldBeCut(key: string): boolean {
  if (key.length > LONGEST_FORM || !/\p{L}/u.test(key)) return false;
  return /[^\p{L}\p{M}\p{N}]/u.test(key) || UNSPACED_SCRIPT.test(key);
}

/** Finds the runs of tokens that spell one of a set of forms. */
class FormFinder {
  private readonly forms: Set<string>;
  private readonly beginnings = new Set<string>();

  constructor(forms: Iterable<string>) {
    this.forms = new Set(forms);
    for (const form of this.forms) {
      const folded = foldedKey(form);
      for (let length = 1; length < folded.length; length++) this.beginnings.add(folded.slice(0, length));
    }
  }

  /** Each form that starts at a token and has more than one, with its last token; the shortest first. */
  matchesAt(tokens: readonly Token[], at: number, gap?: string): { form: string; last: number }[] {
    const matches = [];
    let key = lookupKey(tokens[at].form);
    for (let last = at + 1; last < Math.min(tokens.length, at + MOST_PIECES); last++) {
      const between = gap ?? tokens[last - 1].after;
      if (!this.beginnings.has(foldedKey(key)) || (between !== '' && between !== ' ')) break;
      key += between + lookupKey(tokens[last].form);
      // A capital may be due to the sentence. A small letter is never so, and "no." is not "No.".
      const form = [key, foldedKey(key)].find((spelling) => this.forms.has(spelling));
      if (form !== undefined) matches.push({ form, last });
    }
    return matches;
  }
}

interface FormSources {
  /** Approved sentences. */
  sentences?: Iterable<readonly Token[]>;
  /** The words of a tagger's training text, with their counts. */
  counts?: Iterable<readonly [form: string, count: number]>;
  dictionary?: Iterable<string>;
}

/**
 * The forms to keep whole. One slip must not spoil every later text, so a form is left out when the approved text
 * more often has it in pieces, or more often has the word without its final punctuation.
 */
export function learnKnownForms({ sentences = [], counts = [], dictionary = [] }: FormSources): string[] {
  const approved = [...sentences];
  const uses = new Map<string, number>();
  const add = (form: string, count: number): void => void uses.set(form, (uses.get(form) ?? 0) + count);
  for (const tokens of approved) for (const { form } of tokens) add(form, 1);
  for (const [form, count] of counts) add(form, count);

  const support = new Map<string, number>();
  for (const [form, count] of uses) {
    const key = keyOf(form);
    const isSlip = (uses.get(PUNCTUATED.exec(form)?.[1] ?? '') ?? 0) > count;
    if (couldBeCut(key) && !isSlip) support.set(key, (support.get(key) ?? 0) + count);
  }
  const finder = new FormFinder(support.keys());
  for (const tokens of support.size > 0 ? approved : []) {
    for (let at = 0; at < tokens.length; at++) {
      // A corpus with a token a line does not say which of them touched.
      const inPieces = [...finder.matchesAt(tokens, at, ''), ...finder.matchesAt(tokens, at, ' ')];
      for (const { form } of inPieces) support.set(form, (support.get(form) ?? 0) - 1);
    }
  }
  const listed = Array.from(dictionary, keyOf).filter(couldBeCut);
  return [...new Set([...[...support].flatMap(([key, count]) => (count >= 0 ? key : [])), ...listed])];
}

const finders = new WeakMap<readonly string[], FormFinder>();

export function joinKnownForms(tokens: Token[], knownForms: readonly string[]): Token[] {
  if (knownForms.length === 0) return tokens;
  const finder = finders.get(knownForms) ?? new FormFinder(knownForms);
  finders.set(knownForms, finder);
  return joinRuns(tokens, (at) => finder.matchesAt(tokens, at).at(-1)?.last ?? at);
}
