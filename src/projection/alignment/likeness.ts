import type { BilingualDictionary } from '../bilingual';
import { memoised } from '../memo';
import { bigramsOf, dice, type Bigrams } from '../similarity';
import type { Grid } from './grid';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** The Dice coefficients below which a likeness is chance: to the word itself, and to a translation of it. */
const LEAST_FOR_COGNATE = 0.3;
const LEAST_FOR_TRANSLATION = 0.55;
const ACCENTS = /[\u0300-\u036f]/g;

/** Names and loans keep their letters better than their accents. The spaces give weight to the first and last letters. */
export function spellingOf(key: string): Bigrams {
  return bigramsOf(` ${key.normalize('NFKD').replace(ACCENTS, '')} `);
}

function beyondChance(coefficient: number, least: number): number {
  return coefficient <= least ? 0 : ((coefficient - least) / (1 - least)) ** 3;
}

/** For each cell, from 0 to 1, the evidence for a link that needs no counting: names, numbers, cognates, the dictionary. */
export function likenesses({ blocks, cellCount, target, source }: Grid, dictionary: BilingualDictionary): Float32Array {
  const spelling = memoised(spellingOf);
  const sourceSpellings = source.keys.map(spelling);
  const translationsOfWord = target.keys.map((key) => dictionary.translations(key).map(spelling));
  const result = new Float32Array(cellCount);
  for (const { rows, columns, firstRow, firstColumn, firstCell } of blocks) {
    const keys = Array.from(target.words.subarray(firstRow, firstRow + rows), (word) => target.keys[word]);
    const phrases = keys.slice(1).map((key, before) => dictionary.listed(`${keys[before]} ${key}`).map(spelling));
    for (let row = 0, cell = firstCell; row < rows; row++) {
      const own = spelling(keys[row]);
      const translations = translationsOfWord[target.words[firstRow + row]].concat(
        phrases[row - 1] ?? [],
        phrases[row] ?? [],
      );
      for (let column = 0; column < columns; column++, cell++) {
        const other = sourceSpellings[source.words[firstColumn + column]];
        let best = beyondChance(dice(own, other), LEAST_FOR_COGNATE);
        for (const translation of translations) {
          best = Math.max(best, beyondChance(dice(translation, other), LEAST_FOR_TRANSLATION));
        }
        result[cell] = best;
      }
    }
  }
  return result;
}
