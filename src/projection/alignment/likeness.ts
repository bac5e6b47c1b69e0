import type { BilingualDictionary } from '../bilingual';
import { memoised } from '../memo';
import { bigramsOf, dice, type Bigrams } from '../similarity';
import type { Grid } from './grid';

const LEAST_LIKENESS = 0.3;
const LEAST_TRANSLATION_LIKENESS = 0.55;
const COGNATE_ODDS = 3000;
const DICTIONARY_ODDS = 3000;
const LIKENESS_POWER = 3;

const ACCENTS = /[\u0300-\u036f]/g;

/** Names and loans keep their letters better than their accents. The spaces let the first and last letters count twice. */
function spelling(word: string): Bigrams {
  return bigramsOf(` ${word.normalize('NFKD').replace(ACCENTS, '')} `);
}

function oddsFrom(likeness: number, least: number, most: number): number {
  return likeness <= least ? 0 : most * ((likeness - least) / (1 - least)) ** LIKENESS_POWER;
}

/** For each cell, the odds on a link that come from spelling alone: names, numbers, cognates and the dictionary. */
export function likenessOdds(grid: Grid, dictionary: BilingualDictionary): Float32Array {
  const spellingOf = memoised(spelling);
  const translationsOf = memoised((word) => dictionary.translations(word).map(spellingOf));
  const sourceSpellings = grid.sourceWords.map(spellingOf);
  const odds = new Float32Array(grid.cellCount);
  for (const { rows, columns, firstRow, firstColumn, firstCell } of grid.blocks) {
    const words = grid.targetWords.slice(firstRow, firstRow + rows);
    for (let row = 0, cell = firstCell; row < rows; row++) {
      const own = spellingOf(words[row]);
      const phrases = [`${words[row - 1]} ${words[row]}`, `${words[row]} ${words[row + 1]}`];
      const translations = [
        ...translationsOf(words[row]),
        ...phrases.flatMap((phrase) => dictionary.listed(phrase)).map(spellingOf),
      ];
      for (let column = 0; column < columns; column++, cell++) {
        const source = sourceSpellings[firstColumn + column];
        let best = 0;
        for (const translation of translations) best = Math.max(best, dice(translation, source));
        odds[cell] =
          oddsFrom(dice(own, source), LEAST_LIKENESS, COGNATE_ODDS) +
          oddsFrom(best, LEAST_TRANSLATION_LIKENESS, DICTIONARY_ODDS);
      }
    }
  }
  return odds;
}
