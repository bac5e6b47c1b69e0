import { expect, it } from 'vitest';
import { tagged } from '../../testing/notation';
import { setupFor } from '../../testing/experiments';
import { ModelTagger } from '../model-tagger';
import { learnModel } from '../model/learn';
import { toTag } from '../testing/train';
import { loadTagger } from '../train';

// The tag is N when the two neighbours start alike, which no weight on either of them can say.
const SHAPES = ['ka ka N', 'ka mu V', 'mu ka V', 'mu mu N'].map((line) => line.split(' '));
const lineOf = (index: number) => {
  const [before, after, tag] = SHAPES[index % 4];
  return `${before}${index}x/A so/${tag} ${after}${index}y/A`;
};
const learned = (sentences: number, untagged = [['so', 'so']]) =>
  learnModel(
    { goal: Array.from({ length: sentences }, (_, index) => tagged(lineOf(index))), untagged },
    setupFor('blend'),
    () => undefined,
  );
const model = learned(1400);
const suggestions = (tagger) =>
  [9000, 9001, 9002, 9003].map((index) => tagger.suggest({ forms: tagged(lineOf(index)).forms })[1]);

it('learns what takes two inputs together, and votes the same after saving', () => {
  const tagger = new ModelTagger(model);
  expect(suggestions(tagger).map(({ tag, confidence }) => [tag, confidence > 0.7])).toEqual(
    SHAPES.map(([, , tag]) => [tag, true]),
  );
  expect(suggestions(loadTagger(tagger.save()))).toEqual(suggestions(tagger));
  expect(
    suggestions(new ModelTagger({ ...model, network: undefined })).every(({ confidence }) => confidence > 0.7),
  ).toBe(false);
});

it('lets a tag that is newer than it be learned online', () => {
  const tagger = loadTagger(new ModelTagger(model).save());
  for (const line of ['zep/NEW', 'zep/A', 'zep/NEW', 'zep/NEW']) tagger.learn(tagged(line));
  const [{ tag, confidence }] = loadTagger(tagger.save()).suggest(toTag('zep'));
  expect([tag, confidence > 0]).toEqual(['NEW', true]);
});

it('is left out of a small corpus', () => {
  expect(learned(100).network).toBeUndefined();
});
