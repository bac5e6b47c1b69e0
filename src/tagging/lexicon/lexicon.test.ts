import { expect, it } from 'vitest';
import { toTag, trained } from '../testing/train';

it('explains a word by all its uses, with those in other capitals apart', () => {
  const tagger = trained('lexicon', ['the/D bill/N', 'Bill/N came/V', 'see/V Bill/P', 'see/V Bill/P', 'see/V Rose/P']);
  const countsOf = (form: string) => {
    const { counts, otherCaseCounts } = tagger.explain(toTag(`see ${form}`), 1);
    return [counts, otherCaseCounts].map((each) => each.map(({ tag, count }) => tag + count).join(' '));
  };
  expect(['bill', 'Bill', 'BILL', 'rose', 'came'].map(countsOf)).toEqual([
    ['N1', 'P2 N1'],
    ['P2 N1', 'N1'],
    ['N2', 'P2'],
    ['', 'P1'],
    ['V1', ''],
  ]);
});
