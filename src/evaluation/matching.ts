import { lookupKey } from '../corpus/key';
import type { TaggedSentence } from '../corpus/sentence';

export interface VersionSentence extends TaggedSentence {
  id?: string;
}

/** Indexes into the two versions. */
export interface SentencePair {
  first: number;
  second: number;
}

export interface Matching {
  /** The same tokens in both versions. */
  matched: SentencePair[];
  /** The same sentence, but its words or the way they are split differ. Such a pair is not scored. */
  differentTokens: SentencePair[];
  onlyInFirst: number[];
  onlyInSecond: number[];
}

type KeyOf = (sentence: VersionSentence) => string | undefined;

const tokensKey = ({ forms }: VersionSentence): string => JSON.stringify(forms.map(lookupKey));
const lettersKey = ({ forms }: VersionSentence): string => lookupKey(forms.join('')).replace(/\s/g, '');

/** From the surest evidence to the weakest. */
const KEYS: readonly KeyOf[] = [(sentence) => sentence.id, tokensKey, lettersKey];

/** Pairs the sentences of two versions of a text. Copies of one sentence are paired in their order. */
export function matchSentences(first: readonly VersionSentence[], second: readonly VersionSentence[]): Matching {
  const freeInFirst = new Set(first.keys());
  const freeInSecond = new Set(second.keys());
  const pairs: SentencePair[] = [];
  for (const keyOf of KEYS) {
    // Each list is last to first, so that `pop` takes the earliest.
    const waiting = new Map<string | undefined, number[]>();
    for (const index of [...freeInSecond].reverse()) {
      const key = keyOf(second[index]);
      if (key === undefined) continue;
      if (!waiting.has(key)) waiting.set(key, []);
      waiting.get(key)?.push(index);
    }
    for (const index of freeInFirst) {
      const partner = waiting.get(keyOf(first[index]))?.pop();
      if (partner === undefined) continue;
      pairs.push({ first: index, second: partner });
      freeInFirst.delete(index);
      freeInSecond.delete(partner);
    }
  }
  pairs.sort((one, other) => one.first - other.first);
  const hasSameTokens = (pair: SentencePair): boolean =>
    tokensKey(first[pair.first]) === tokensKey(second[pair.second]);
  return {
    matched: pairs.filter(hasSameTokens),
    differentTokens: pairs.filter((pair) => !hasSameTokens(pair)),
    onlyInFirst: [...freeInFirst],
    onlyInSecond: [...freeInSecond],
  };
}
