/** A word's pairs of adjacent letters, each as one number, sorted. */
export type Bigrams = Float64Array;

const CODE_POINTS = 0x110000;

/** A word of one letter stands for itself, so that it can match its twin. */
export function bigramsOf(word: string): Bigrams {
  const letters = Array.from(word, (letter) => letter.codePointAt(0) ?? 0);
  if (letters.length === 1) return Float64Array.of(-letters[0]);
  return Float64Array.from(letters.slice(1), (letter, at) => letters[at] * CODE_POINTS + letter).sort();
}

/** Twice the shared bigrams over all the bigrams of both words: 1 for the same word, 0 for nothing in common. */
export function dice(first: Bigrams, second: Bigrams): number {
  let shared = 0;
  let inFirst = 0;
  let inSecond = 0;
  while (inFirst < first.length && inSecond < second.length) {
    const difference = first[inFirst] - second[inSecond];
    if (difference === 0) shared += 1;
    if (difference <= 0) inFirst += 1;
    if (difference >= 0) inSecond += 1;
  }
  return shared === 0 ? 0 : (2 * shared) / (first.length + second.length);
}
