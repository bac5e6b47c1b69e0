import { expect, it } from 'vitest';
import { foldedKey, foldedKeyIn } from './key';

const foldedIn = (text: string, words: string) =>
  words
    .split(' ')
    .map(foldedKeyIn([text], (line) => line.split(' ')))
    .join(' ');

it('folds İ to i, however it is composed, and I to ı in a word that shows it', () => {
  expect(['İki', 'I\u0307ki', 'Işık', 'ILIKTİ', 'It', 'I'].map(foldedKey).join(' ')).toBe('iki iki ışık ılıkti it i');
});

it('folds I to ı in a text that writes ı', () => {
  expect(foldedIn('bir kız iki sıra gördü', 'Irmak SIR SİR İnce')).toBe('ırmak sır sir ince');
  expect(foldedIn('BİR KIZ', 'SIR')).toBe('sır');
});

it('keeps English I in a text with Turkish names', () => {
  expect(foldedIn('Yıldız is in İzmir', 'I It IS')).toBe('i it is');
});
