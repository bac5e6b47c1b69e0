import type { Word } from '../lexicon/vocabulary';
import { hashPair, hashText } from '../tables/hash';

const PLAIN_ASCII = /^[a-z]+$/;
const CAPITALISED_ASCII = /^[A-Z]+[a-z]+$/;
const NOT_ASCII = /[^ -~]/;
const MARKS = /\p{M}/gu;

/** Hashes of how a word is written. */
export interface SpellingHashes {
  word: number;
  /** Without diacritics, which writers often leave out. */
  bare: number;
  shape: number;
  shortPrefix: number;
  lastLetter: number;
  shortSuffix: number;
  longSuffix: number;
}

export const EDGE_HASHES: SpellingHashes = {
  word: 0,
  bare: 0,
  shape: 0,
  shortPrefix: 0,
  lastLetter: 0,
  shortSuffix: 0,
  longSuffix: 0,
};

/** Such as `Aa-0` for "Covid-19". */
function shapeOf(key: string): string {
  if (PLAIN_ASCII.test(key)) return 'a';
  if (CAPITALISED_ASCII.test(key)) return 'Aa';
  return key
    .replace(/[\p{Ll}\p{Lo}\p{M}]+/gu, 'a')
    .replace(/[\p{Lu}\p{Lt}]+/gu, 'A')
    .replace(/\p{N}+/gu, '0');
}

function suffixHash(text: string, length: number): number {
  return hashText(text, Math.max(0, text.length - length));
}

export function spellingHashesOf({ key, folded, casing }: Word): SpellingHashes {
  const word = hashText(folded);
  return {
    word,
    bare: NOT_ASCII.test(folded) ? hashText(folded.normalize('NFD').replace(MARKS, '')) : word,
    shape: hashPair(hashText(shapeOf(key)), casing),
    shortPrefix: hashText(folded, 0, Math.min(2, folded.length)),
    lastLetter: suffixHash(folded, 1),
    shortSuffix: suffixHash(folded, 2),
    longSuffix: suffixHash(folded, 3),
  };
}
