import { lookupKey } from '../../corpus/key';
import type { WordLayer } from '../../corpus/layers';
import { EMPTY_HASH, extendHash, hashPair, hashText } from '../tables/hash';

const LONGEST_AFFIX = 6;

/** A form, with what is worked out from its letters. */
export interface Spelling {
  form: string;
  /** The look-up key in lower case. */
  folded: string;
  /** In lower case, but otherwise as typed. */
  lower: string;
  hash: number;
  /** 0 for lower case or none, 1 for a capital, 2 for all capitals; 3 more with a digit, 6 more with a hyphen, and 12 more with a mark between digits. */
  shape: number;
  /** The hashes of the first and the last 1, 2, 3... letters. A short word repeats its last. */
  prefixes: number[];
  suffixes: number[];
}

/** A tagged word, with its values in the layers as far as they are known. */
export interface LayerWord extends Partial<Record<WordLayer, string>> {
  spelling: Spelling;
  /** Empty for a word without one. */
  tag: string;
  tagHash: number;
}

function runningHashes(letters: readonly string[]): number[] {
  const hashes = new Array<number>(LONGEST_AFFIX);
  let hash = EMPTY_HASH;
  for (let at = 0; at < LONGEST_AFFIX; at++) {
    if (at <= letters.length) hash = extendHash(hash, at < letters.length ? (letters[at].codePointAt(0) ?? 0) : 0);
    hashes[at] = hash;
  }
  return hashes;
}

export function spellingOf(form: string, lowerCase: (text: string) => string): Spelling {
  const [folded, lower] = [lowerCase(lookupKey(form)), lowerCase(form)];
  const letters = [...folded];
  const capitals = form === lower ? 0 : letters.length > 1 && form === form.toUpperCase() ? 2 : 1;
  return {
    form,
    folded,
    lower,
    hash: hashText(folded),
    shape:
      capitals +
      (/\p{N}/u.test(form) ? 3 : 0) +
      (form.includes('-') ? 6 : 0) +
      (/\p{N}\p{P}\p{N}/u.test(form) ? 12 : 0),
    prefixes: runningHashes(letters),
    suffixes: runningHashes(letters.reverse()),
  };
}

/** What stands beyond either end of a sentence. */
export const NO_WORD: LayerWord = {
  spelling: spellingOf('', (text) => text),
  tag: '',
  tagHash: 0,
  lemma: undefined,
  features: undefined,
  gloss: undefined,
};

/** Collects features, each the hash of its kind and value. Model files hold weights by these hashes. */
export class FeatureList {
  readonly list: number[] = [];
  private kind = 0;

  /** A feature that every word has once: its kind is its place in the order of the calls. */
  next(value: number, other = 0): void {
    this.list.push(hashPair(hashPair(++this.kind, value), other));
  }

  /** `kind` is negative. */
  add(kind: number, value: number, other = 0): void {
    this.list.push(hashPair(hashPair(kind, value), other));
  }
}
