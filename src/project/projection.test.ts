import { describe, expect, it } from 'vitest';
import { tagged } from '../testing/notation';
import { linesOf, patched, projectWith, withWord, wordIn } from '../testing/project';
import { bitextPatch } from './bitext';
import { bilingualDictionary, projectTagsAgainPatch } from './projection';

const PAIRS = [
  ['ka mo', 'dog/NOUN runs/VERB'],
  ['ka su', 'dog/NOUN sleeps/VERB'],
  ['li mo', 'cat/NOUN runs/VERB'],
  ['li su', 'cat/NOUN sleeps/VERB'],
];
const bitext = {
  name: 'Pairs',
  target: PAIRS.map(([text]) => ({ text })),
  source: PAIRS.map(([, text]) => ({ text, words: tagged(text) })),
  tagSource: 'file',
  method: 'full',
};
const empty = projectWith(
  {},
  {
    bilingual: [
      { word: 'ka', translations: ['dog'] },
      { word: 'mo', translations: ['runs'] },
    ],
  },
);
const project = patched(empty, await bitextPatch(empty, bitext, 'pairs', () => undefined));
const again = (snapshot) => patched(snapshot, projectTagsAgainPatch(snapshot, 'full'));

describe('projecting tags into a project', () => {
  it('adds the text with tags that are evidence only', () => {
    expect(linesOf(project)[0]).toBe('ka/NOUN mo/VERB');
    expect(project.sentences[0]).toMatchObject({
      approved: false,
      tokens: [{ origin: 'projected' }, { origin: 'projected' }],
    });
  });

  it('refuses sides of different lengths', async () => {
    await expect(bitextPatch(empty, { ...bitext, source: [] }, 'pairs', () => undefined)).rejects.toThrow(
      'Mend the pairing',
    );
  });

  it('replaces a tag that was projected before', () => {
    expect(wordIn(again(withWord(project, 'ka', { tag: 'X' })), 'ka').tag).toBe('NOUN');
  });

  it.each([
    ['the linguist set', { tag: 'X', origin: 'linguist' }],
    ['a file drafted', { tag: 'X', origin: 'draft' }],
    ['follows a link that the linguist made', { tag: 'X', link: { source: 1, confidence: 1, chosen: true } }],
  ])('leaves a tag that %s', (_, change) => {
    expect(wordIn(again(withWord(project, 'ka', change)), 'ka')).toMatchObject(change);
  });

  it('lists the linguist’s own translation of a word in place of the learned one', () => {
    const own = { word: 'ka', translations: ['hound'] };
    const entries = bilingualDictionary(patched(project, { parts: { bilingual: [own] } }));
    expect(entries.filter(({ word }) => word === 'ka')).toEqual([own]);
    expect(entries).toContainEqual({ word: 'mo', translations: ['runs'] });
  });
});
