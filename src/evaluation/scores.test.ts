import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { trainTagger } from '../tagging/train';
import { setupFor } from '../testing/experiments';
import { tagged } from '../testing/notation';
import { Confusion } from './confusion';
import { scoreTagger } from './scores';
import { marginOf, sum } from './tally';

const goal = ['the/D dog/N runs/V', 'the/D runs/N end/V', 'a/D dog/N runs/V'].map(tagged);
const tagger = trainTagger({ goal }, setupFor('lexicon'));

describe('scoreTagger', () => {
  const scores = scoreTagger(tagger, ['the/D cat/N runs/V', 'the/D runs/N stop/V'].map(tagged));

  it('counts known, unknown and ambiguous words apart', () => {
    expect(scores).toMatchObject({
      tokens: 6,
      accuracy: 4 / 6,
      known: { correct: 3, total: 4 },
      unknown: { correct: 1, total: 2 },
      ambiguous: { correct: 1, total: 2 },
    });
  });

  it('keeps the tokens behind each confusion', () => {
    expect(scores.confusion.filter((cell) => cell.expected !== cell.given)).toEqual([
      { expected: 'N', given: 'V', count: 1, sentences: [1], positions: [1] },
      { expected: 'V', given: 'N', count: 1, sentences: [1], positions: [2] },
    ]);
  });

  it('puts every token in a band of confidence', () => {
    const confidences = ['the cat runs', 'the runs stop'].flatMap((line) =>
      tagger.suggest(tagged(line)).map((suggestion) => suggestion.confidence),
    );
    expect(sum(scores.calibration.map((band) => band.correct))).toBe(4);
    expect(sum(scores.calibration.map((band) => band.expected))).toBeCloseTo(sum(confidences));
  });

  it('gives no precision, rather than zero, to a tag that was never given', () => {
    const [score] = scoreTagger(tagger, [tagged('oh/I')]).perTag;
    expect(score).toMatchObject({ tag: 'I', precision: null, recall: 0, f1: 0 });
  });

  it('passes over untagged words, and refuses a text of nothing else', () => {
    expect(scoreTagger(tagger, [tagged('the dog/N')]).tokens).toBe(1);
    expect(() => scoreTagger(tagger, [tagged('the dog')])).toThrow('no tagged words');
  });
});

describe('Confusion', () => {
  it('scores each tag as a direct count does', () => {
    const tag = fc.constantFrom('N', 'V', '__proto__');
    fc.assert(
      fc.property(fc.array(fc.tuple(tag, tag)), (pairs) => {
        const confusion = new Confusion();
        pairs.forEach(([expected, given], position) => confusion.add(expected, given, { sentence: 0, position }));
        expect(confusion.perTag()).toHaveLength(new Set(pairs.flat()).size);
        for (const score of confusion.perTag()) {
          const given = pairs.filter((pair) => pair[1] === score.tag);
          const expected = pairs.filter((pair) => pair[0] === score.tag);
          const correct = given.filter((pair) => expected.includes(pair)).length;
          expect(score.precision).toBe(given.length > 0 ? correct / given.length : null);
          expect(score.recall).toBe(expected.length > 0 ? correct / expected.length : null);
        }
      }),
    );
  });
});

it("takes the margin from Wilson's interval", () => {
  expect(marginOf({ correct: 90, total: 100 })).toBeCloseTo((0.9448 - 0.8256) / 2, 3);
  expect(marginOf({ correct: 0, total: 0 })).toBeNull();
});
