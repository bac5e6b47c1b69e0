import { Casing, type Word } from '../lexicon/vocabulary';

const REPEATED_START = /^([\p{L}\p{M}]{2,20})[-‐‑]?\1/u;
const REPEATED_AROUND_HYPHEN = /([\p{L}\p{M}]{3,20})[-‐‑]\1/u;
/** Few words have a pair of letters twice, and that is much quicker to test. */
const REPEATED_PAIR = /(..).{0,40}\1/s;

/** Wholly (rumah-rumah, polepole), in its first syllables (lalaki), or around affixes (berlari-lari). */
export function isReduplicated({ folded }: Word): boolean {
  return REPEATED_PAIR.test(folded) && (REPEATED_START.test(folded) || REPEATED_AROUND_HYPHEN.test(folded));
}

/** The spellings that a rule may match: a word that opens a sentence also answers to its lower case. */
export function spellingsOf(word: Word): string[] {
  return word.casing === Casing.opening ? [word.key, word.folded] : [word.key];
}

/** Where the character that starts at `offset` ends: some take two code units. */
export function letterAfter(text: string, offset: number): number {
  return offset + ((text.charCodeAt(offset) & 0xfc00) === 0xd800 && offset + 1 < text.length ? 2 : 1);
}

/** Where the character that ends at `offset` starts. */
export function letterBefore(text: string, offset: number): number {
  return offset - ((text.charCodeAt(offset - 1) & 0xfc00) === 0xdc00 && offset > 1 ? 2 : 1);
}

/** The offsets at which the text's characters begin, and its length. */
export function cutsOf(text: string): number[] {
  const cuts = [0];
  for (let at = 0; at < text.length;) cuts.push((at = letterAfter(text, at)));
  return cuts;
}

export function hasInfix(text: string, infix: string): boolean {
  const at = text.indexOf(infix, 1);
  return at > 0 && at + infix.length < text.length;
}

export interface Affixes {
  prefix: string;
  infix: string;
  suffix: string;
}

/** What can be left of the text without the affixes: an infix may stand in several places. */
export function stemsOf(text: string, { prefix, infix, suffix }: Affixes): string[] {
  if (!text.startsWith(prefix) || !text.endsWith(suffix) || prefix.length + suffix.length >= text.length) return [];
  const core = text.slice(prefix.length, text.length - suffix.length);
  if (infix === '') return [core];
  const stems: string[] = [];
  for (let at = core.indexOf(infix); at >= 0; at = core.indexOf(infix, at + 1)) {
    stems.push(core.slice(0, at) + core.slice(at + infix.length));
  }
  return stems;
}
