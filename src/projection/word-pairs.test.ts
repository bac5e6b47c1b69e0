import { expect, it } from 'vitest';
import { tagged } from '../testing/notation';
import { toDictionary, wordPairs } from './word-pairs';

it('counts links, and takes Dice over the sentences that hold the words', () => {
  const lines = [
    ['Polis', 'police'],
    ['polis polis', 'Police'],
    ['polis', 'officer'],
    ['.', 'police'],
  ];
  const pairs = lines.map(([target, source]) => ({ forms: target.split(' '), source: tagged(source) }));
  const projected = pairs.map(({ forms }) => forms.map(() => ({ tag: 'N', link: { source: 0, confidence: 1 } })));
  const found = wordPairs(pairs, projected);
  expect(found).toEqual([
    { word: 'polis', translation: 'police', links: 3, dice: (2 * 2) / (3 + 3) },
    { word: 'polis', translation: 'officer', links: 1, dice: (2 * 1) / (3 + 1) },
  ]);
  expect(toDictionary(found)).toEqual([{ word: 'polis', translations: ['police', 'officer'] }]);
});
