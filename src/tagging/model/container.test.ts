import { expect, it } from 'vitest';
import { rule, tagsOf, trained } from '../testing/train';
import { loadTagger } from '../train';
import { packSections, unpackSections } from './sections';

const FILE = trained('hmm', ['the/D dog/N']).save();

it('refuses a file in which any one byte has changed', () => {
  for (let at = 0; at < FILE.length; at += 3) {
    expect(() => loadTagger(FILE.with(at, FILE[at] ^ 1)), `byte ${at}`).toThrow(/model file/);
  }
});

it('says when a file is cut off, or from a newer version', () => {
  expect(() => loadTagger(FILE.subarray(0, -8))).toThrow('cut off');
  expect(() => loadTagger(FILE.with(16, 3))).toThrow('format 3, from a newer version');
});

it('passes over a section that it does not know, and refuses a file that lacks one that it needs', () => {
  const sections = unpackSections(FILE);
  const more = packSections({ extra: { json: 1, arrays: [Int32Array.of(7)] }, ...sections });
  expect(tagsOf(loadTagger(more), 'the dog')).toBe('D N');
  expect(() => loadTagger(packSections({ ...sections, counts: undefined }))).toThrow('damaged');
});

it('keeps the pairs of words that a rule may ask about', () => {
  const resources = { ownRules: [rule('any -> OWN if word was seen after to')] };
  const tagger = loadTagger(trained('lexicon', ['a/N'], { untagged: ['to zup'], resources }).save());
  expect(tagsOf(tagger, 'zup vim')).toBe('OWN N');
});
