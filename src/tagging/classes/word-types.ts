import { Casing, type Vocabulary, type Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import { Interner } from '../tables/interner';

export interface WordType {
  key: string;
  count: number;
  /** Its uses in which a capital says something, since they do not open a sentence; and those that have one. */
  inside: number;
  capitalised: number;
}

/** In place of a word's type: beyond either end of a sentence. */
export const NO_TYPE = -1;

export interface TypedText {
  /** The commonest first. */
  types: WordType[];
  /** Each token's index in `types`, with NO_TYPE before and after each sentence. */
  tokens: Int32Array;
}

/** Without regard to case, and to which digits a number has. */
export function classKeyOf({ folded, casing }: Word): string {
  return casing === Casing.number ? folded.replace(/\p{Nd}/gu, '0') : folded;
}

/** Ties go by spelling, so that the order of the sentences makes no difference. */
export function commonestFirst(one: Pick<WordType, 'key' | 'count'>, other: Pick<WordType, 'key' | 'count'>): number {
  return other.count - one.count || (one.key < other.key ? -1 : 1);
}

export function typedText(text: readonly (readonly string[])[], vocabulary: Vocabulary): TypedText {
  const keys = new Interner();
  const found: WordType[] = [];
  const idOf = new WordCache((word) => keys.intern(classKeyOf(word)));
  const tokens = new Int32Array(text.reduce((sum, forms) => sum + forms.length + 1, 1)).fill(NO_TYPE);
  let at = 0;
  for (const forms of text) {
    at++;
    for (const word of vocabulary.sentence(forms)) {
      const id = (tokens[at++] = idOf.get(word));
      const type = (found[id] ??= { key: keys.names[id], count: 0, inside: 0, capitalised: 0 });
      type.count++;
      if (word.casing !== Casing.opening) type.inside++;
      if (word.capitalised && word.casing !== Casing.opening) type.capitalised++;
    }
  }
  const types = found.toSorted(commonestFirst);
  const ranks = new Int32Array(types.length);
  types.forEach(({ key }, rank) => (ranks[keys.find(key)] = rank));
  for (at = 0; at < tokens.length; at++) if (tokens[at] !== NO_TYPE) tokens[at] = ranks[tokens[at]];
  return { types, tokens };
}
