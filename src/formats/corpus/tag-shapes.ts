// What tags look like, whatever the file that holds them.
import { isUniversalTag } from '../../corpus/tagset';

export const CAPITAL_TAG = /^\p{Lu}[\p{Lu}\d$+:._-]*$/u;

/** Penn's tags and the usual abbreviations of word classes. */
const COMMON_TAGS = new Set(
  `CC CD DT EX IN JJ JJR JJS MD NN NNS NNP NNPS PRP PRP$ RB RP TO UH VB VBD VBG VBN VBP VBZ WDT WP WRB
   N V A ART CONJ PREP POSTP PRO PRN PUNC INTERJ PSP VM VAUX ADJECTIVE ADVERB PRONOUN PREPOSITION`.split(/\s+/),
);

export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

export const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

export function isCommonTag(value: string): boolean {
  return isUniversalTag(value.toUpperCase()) || COMMON_TAGS.has(value.toUpperCase());
}

/** Of the values with letters, the share that are in capitals or are well-known tags. */
export function tagShapedShare(values: readonly string[]): number {
  return share(
    values.filter(hasLetter),
    (value) => CAPITAL_TAG.test(value) || (value.length > 2 && isCommonTag(value)),
  );
}

/** Tags are in capitals, or else short and few. */
export function lookLikeTags(values: readonly string[]): boolean {
  if (tagShapedShare(values) >= 0.7) return true;
  const lettered = values.filter(hasLetter);
  const areFew = new Set(lettered).size <= 0.7 * lettered.length;
  return areFew && share(lettered, (value) => value.length <= 12 && !/[\s.!?]$/.test(value)) >= 0.9;
}

/** Short codes in any case are tags if the punctuation among the words has them too. The lists stand side by side. */
export function areCodesFor(words: readonly string[], values: readonly string[]): boolean {
  const ofMarks = values.filter((_, at) => /^\p{Terminal_Punctuation}$/u.test(words[at] ?? ''));
  const areCodes =
    share(values, (value) => /^\p{L}(?:[\p{L}\p{M}\w$+:.-]{0,10}[\p{L}\p{M}\w$-])?$/u.test(value)) >= 0.95;
  // A line of prose has short words too, but they are in small letters and seldom repeat.
  const areUnlikeWords =
    share(values, (value) => /^\p{Lu}.{0,7}$/u.test(value) || isCommonTag(value)) >= 0.7 ||
    new Set(values).size <= 0.5 * values.length;
  return areCodes && areUnlikeWords && ofMarks.length > 0 && new Set(ofMarks).size <= 4 && words.length > 3;
}

/** Stricter, for notations that prose can imitate: the values must also be unlike the words that they go with. */
export function areTagsOf(words: readonly string[], values: readonly string[]): boolean {
  const [wordKinds, valueKinds] = [new Set(words).size, new Set(values).size];
  if (tagShapedShare(values) >= 0.7) return tagShapedShare(words) < 0.5 || valueKinds < 0.7 * wordKinds;
  return areCodesFor(words, values) || (lookLikeTags(values) && wordKinds >= 20 && valueKinds <= wordKinds / 2);
}
