import { describe, expect, it } from 'vitest';
import { madeUpCorpus, setupFor } from '../testing/experiments';
import { tagged } from '../testing/notation';
import { replay } from './replay';

describe('replay', () => {
  it('tags each sentence before it learns it', () => {
    const corpus = ['the/D dog/N', 'the/D cat/N', 'a/D cat/N'].map(tagged);
    const { history, corrections } = replay(corpus, setupFor('lexicon'), { tokenLimit: Infinity });
    expect(history.map((sentence) => sentence.corrections)).toEqual([1, 0, 1]);
    expect(corrections).toBe(2);
  });

  it.each([
    [0, 0],
    [6, 6],
    [7, 12],
    [1000, 18],
  ])('asked for %i tokens, passes %i', (limit, tokens) => {
    expect(replay(madeUpCorpus(3), setupFor('lexicon'), { tokenLimit: limit }).tokens).toBe(tokens);
  });

  it('has the further text from the start', () => {
    const corpus = ['ba/N', 'bi/N', 'do/V', 'du/V', 'ke/N', 'ko/V'].map(tagged);
    const text = corpus.flatMap(({ forms, tags }) => new Array(9).fill([tags[0] === 'N' ? 'the' : 'we', forms[0]]));
    const lastTwo = (options) =>
      replay(corpus, setupFor('hmm'), { tokenLimit: 6, ...options })
        .history.slice(4)
        .map((each) => each.corrections);
    expect(lastTwo({ text })).toEqual([0, 0]);
    expect(lastTwo({})).not.toEqual([0, 0]);
  });

  it('has rules from the 26th sentence on', () => {
    const { history } = replay(madeUpCorpus(30), setupFor('brill'), { tokenLimit: Infinity });
    expect(history.slice(0, 25).every((sentence) => sentence.corrections > 0)).toBe(true);
    expect(history.slice(25).map((sentence) => sentence.corrections)).toEqual([0, 0, 0, 0, 0]);
  });
});
