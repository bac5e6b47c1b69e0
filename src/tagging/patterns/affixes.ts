import { cutsOf } from '../rules/spelling';

type Side = 'prefix' | 'suffix';

export interface Affix {
  text: string;
  /** The indexes of the words that have it, in rising order. */
  words: number[];
  /** Those of them whose stem recurs without it: `ku|fanya`, but not `ku|ra`. */
  clearWords: Set<number>;
  /** How much it looks like a morpheme and not like an accidental string, from 0 to 1. */
  plausibility: number;
}

const LONGEST_AFFIX = 6;
/** Shorter stems recur by chance. */
const SHORTEST_STEM = 4;
/** An affix is fully plausible only if this share of its stems do not meet it with their commonest letter. */
const ENOUGH_VARIETY = 0.6;
/** Marks a stem that stands alone, or beside different letters. */
const VARIED = '';
/** An accent belongs to the letter before it. A vowel sign of an Indic script can begin a suffix. */
const STARTS_WITH_ACCENT = /^[\u0300-\u036f]/;
const LETTER_OR_SIGN = /[\p{L}\p{M}]/u;

/** A share that counts for less when it rests on few words. */
export function cautiousShare(count: number, total: number): number {
  return count / (total + 5);
}

/** A word cut in two, with the letter on each side of the cut. */
interface Cut {
  affix: string;
  stem: string;
  affixLetter: string;
  stemLetter: string;
}

function cutsAt(side: Side, key: string): Cut[] {
  const offsets = cutsOf(key);
  const letters = offsets.length - 1;
  return Array.from({ length: Math.min(LONGEST_AFFIX, letters) }, (_, index): Cut => {
    const at = side === 'prefix' ? index + 1 : letters - index - 1;
    const [head, tail] = [key.slice(0, offsets[at]), key.slice(offsets[at])];
    const [before, after] = [head.slice(offsets[at - 1]), key.slice(offsets[at], offsets[at + 1])];
    return side === 'prefix'
      ? { affix: head, stem: tail, affixLetter: before, stemLetter: after }
      : { affix: tail, stem: head, affixLetter: after, stemLetter: before };
  });
}

/**
 * After Harris: a cut between morphemes has variety on both sides. The stem is seen alone or after another letter
 * (`ali|sema` beside `ku|sema`, but not `al|isema`), and no one letter nearly always follows the affix.
 */
function plausibilityOf(cuts: readonly Cut[], recurring: number): number {
  const letters = new Map<string, number>();
  for (const { stemLetter } of cuts) letters.set(stemLetter, (letters.get(stemLetter) ?? 0) + 1);
  const variety = 1 - Math.max(...letters.values()) / cuts.length;
  return cautiousShare(recurring + 1, cuts.length) * Math.min(1, variety / ENOUGH_VARIETY);
}

/** The affixes on one side that at least `fewest` of the words have. */
export function commonAffixes(side: Side, keys: readonly string[], fewest: number): Affix[] {
  const besideStem = new Map(keys.map((key) => [key, VARIED]));
  const byAffix = new Map<string, { words: number[]; cuts: Cut[] }>();
  keys.forEach((key, word) => {
    for (const cut of cutsAt(side, key)) {
      const seen = besideStem.get(cut.stem) ?? cut.affixLetter;
      besideStem.set(cut.stem, seen === cut.affixLetter ? seen : VARIED);
      let found = byAffix.get(cut.affix);
      if (!found) byAffix.set(cut.affix, (found = { words: [], cuts: [] }));
      found.words.push(word);
      found.cuts.push(cut);
    }
  });
  return [...byAffix]
    .filter(
      ([text, { words }]) => words.length >= fewest && LETTER_OR_SIGN.test(text) && !STARTS_WITH_ACCENT.test(text),
    )
    .map(([text, { words, cuts }]) => {
      const recurs = ({ stem }: Cut): boolean => stem.length >= SHORTEST_STEM && besideStem.get(stem) === VARIED;
      const clearWords = new Set(words.filter((_, at) => recurs(cuts[at])));
      return { text, words, clearWords, plausibility: plausibilityOf(cuts, clearWords.size) };
    });
}
