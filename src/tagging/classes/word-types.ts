import { Casing, type Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import { Interner } from '../tables/interner';

export interface WordType {
  key: string;
  count: number;
  /** Its uses in which a capital says something, since they do not open a sentence; and those that have one. */
  inside: number;
  capitalised: number;
}

/** A text whose words are indexes into `types`, which has the commonest first. */
export interface TypedText {
  types: WordType[];
  sentences: number[][];
}

/** Without regard to case, and to which digits a number has. */
export function classKeyOf({ folded, casing }: Word): string {
  return casing === Casing.number ? folded.replace(/\p{Nd}/gu, '0') : folded;
}

/** Ties go by spelling, so that the order of the sentences makes no difference. */
export function commonestFirst(one: Pick<WordType, 'key' | 'count'>, other: Pick<WordType, 'key' | 'count'>): number {
  return other.count - one.count || (one.key < other.key ? -1 : 1);
}

export function typedText(text: readonly Word[][]): TypedText {
  const keys = new Interner();
  const found: WordType[] = [];
  const idOf = new WordCache((word) => keys.intern(classKeyOf(word)));
  const ids = text.map((words) =>
    words.map((word) => {
      const id = idOf.get(word);
      const type = (found[id] ??= { key: keys.names[id], count: 0, inside: 0, capitalised: 0 });
      type.count++;
      if (word.casing !== Casing.opening) type.inside++;
      if (word.capitalised && word.casing !== Casing.opening) type.capitalised++;
      return id;
    }),
  );
  const types = found.toSorted(commonestFirst);
  const ranks = new Int32Array(types.length);
  types.forEach(({ key }, rank) => (ranks[keys.find(key)] = rank));
  return { types, sentences: ids.map((sentence) => sentence.map((id) => ranks[id])) };
}
