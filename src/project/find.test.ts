import { describe, expect, it } from 'vitest';
import { sentence } from '../testing/notation';
import { findReference, findWord } from './find';
import { shapeEvidence } from './similar-words';

const stored = (...lines) =>
  lines.map((line, at) => ({ ...sentence(line), id: `s${at}`, textId: 't', order: `${at}` }));

describe('finding', () => {
  const sentences = stored('Dog hotdog', 'a dog dog', 'cats');

  it('goes round the uses of a whole word, and takes a part only if there are none', () => {
    expect(findWord(sentences, 'dog', { id: 's0', at: 0 }, 1)).toEqual({ id: 's1', at: 1, number: 2, total: 3 });
    expect(findWord(sentences, 'dog', { id: 's1', at: 2 }, 1)).toMatchObject({ id: 's0', at: 0 });
    expect(findWord(sentences, 'dog', { id: 's0', at: 0 }, -1)).toMatchObject({ id: 's1', at: 2 });
    expect(findWord(sentences, 'cat', { id: 's0', at: 0 }, 1)).toMatchObject({ id: 's2' });
    expect(findWord(sentences, 'bird', { id: 's0', at: 0 }, 1)).toBeUndefined();
  });

  it('prefers a whole reference to one that contains it', () => {
    const cited = sentences.map((each, at) => ({ ...each, reference: ['Tale 1.10', 'Tale 1.1', 'Song 2'][at] }));
    expect(['tale 1.1', 'song', 'none'].map((text) => findReference(cited, text))).toEqual(['s1', 's2', undefined]);
  });
});

describe('the evidence for a new word', () => {
  it('counts different tagged words, not their uses or what is undecided', () => {
    const sentences = stored('unpack/V unfold/V unpack/V untie/V', 'undo/V uncle/N up/P', 'unzip/V unseen');
    expect(shapeEvidence(sentences, 'unlock', 'V')).toEqual({ shape: 'prefix', affix: 'un', withTag: 4, words: 5 });
    expect(shapeEvidence(sentences, 'unlock', 'N')).toBeUndefined();
  });
});
