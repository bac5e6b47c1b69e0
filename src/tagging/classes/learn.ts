import { Vocabulary, type VocabularyFolding } from '../lexicon/vocabulary';
import { hashPair, hashText } from '../tables/hash';
import { contextRows } from './contexts';
import { kMeans } from './k-means';
import { denseVectors, DIMENSIONS } from './vectors';
import { CLASS_COUNTS, Field, ROW_BYTES, VECTOR_SCALE, type WordClasses } from './word-classes';
import { typedText, type WordType } from './word-types';

const LEAST_USES = 2;
/** Bounds the time and the model's size. */
const MOST_WORDS = 30_000;
/** A word with this many uses has half its say in the vectors' directions. Not tuned. */
const HALF_WEIGHT_USES = 10;
const HIGHEST_BYTE = 127;

type Text = readonly (readonly string[])[];

/** The same for the same sentences in any order, since approving one moves it. */
function fingerprintOf(text: Text, folding: VocabularyFolding): string {
  let [tokens, sum] = [0, 0];
  for (const forms of text) {
    tokens += forms.length;
    sum = (sum + forms.reduce((hash, form) => hashPair(hash, hashText(form)), 1)) | 0;
  }
  return [folding, text.length, tokens, sum].join(' ');
}

/** -1 when the word only ever opens a sentence; 0 for never; then from 1 for seldom to 4 for nearly always. */
function capitalsBand({ inside, capitalised }: WordType): number {
  if (inside === 0) return -1;
  return capitalised === 0 ? 0 : 1 + Math.floor((3.3 * capitalised) / inside);
}

/** `previous` itself, if it was made from the same text. */
export function learnWordClasses(
  text: Text,
  folding: VocabularyFolding,
  previous?: WordClasses,
  betweenSteps = (): void => undefined,
): WordClasses {
  const fingerprint = fingerprintOf(text, folding);
  if (previous?.fingerprint === fingerprint) return previous;
  betweenSteps();
  const typed = typedText(text, new Vocabulary(folding));
  const types = typed.types.slice(0, MOST_WORDS).filter(({ count }) => count >= LEAST_USES);
  const weights = types.map(({ count }) => count / (count + HALF_WEIGHT_USES));
  betweenSteps();
  const vectors = denseVectors(contextRows(typed, types.length), weights, betweenSteps);
  const divisions = CLASS_COUNTS.map((classCount) => kMeans(vectors, classCount, betweenSteps));

  const rows = new Int8Array(types.length * ROW_BYTES);
  types.forEach((type, index) => {
    const row = index * ROW_BYTES;
    for (let at = 0; at < DIMENSIONS; at++) {
      rows[row + Field.vector + at] = Math.round(vectors[index * DIMENSIONS + at] * VECTOR_SCALE);
    }
    divisions.forEach((classes, at) => (rows[row + Field.classes + at] = classes[index]));
    rows[row + Field.capitals] = capitalsBand(type);
    rows[row + Field.count] = Math.min(type.count, HIGHEST_BYTE);
  });
  return { fingerprint, words: types.map(({ key }) => key), rows };
}
