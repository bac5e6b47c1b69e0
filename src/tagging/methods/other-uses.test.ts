import { expect, it } from 'vitest';
import { NO_RESOURCES } from '../resources';
import { DEFAULT_TAGGER_SETTINGS } from '../settings';
import { tagged } from '../../testing/notation';
import { tagsOf, toTag, TOY_CORPUS } from '../testing/train';
import { loadTagger, trainTagger } from '../train';

const setup = { tagset: { tags: [] }, settings: DEFAULT_TAGGER_SETTINGS, resources: NO_RESOURCES };
const withText = (...lines) =>
  trainTagger({ goal: TOY_CORPUS.map(tagged), untagged: lines.map((line) => line.split(' ')) }, setup);
const AS_VERB = Array(6).fill('a bimo wants to yex .');
const AS_NOUN = Array(6).fill('the yex ends .');

it('tags a new word in an unclear context as the untagged text uses it', () => {
  expect(tagsOf(withText(...AS_VERB), 'yex')).toBe('V');
  expect(tagsOf(withText(...AS_NOUN), 'yex')).toBe('N');
});

it('says so in its explanation, also after saving and loading', () => {
  const tagger = withText(...AS_VERB);
  const { steps } = tagger.explain(toTag('yex'), 0);
  expect(steps.at(-1)).toMatchObject({ stage: 'other-uses', tag: 'V' });
  expect(loadTagger(tagger.save()).explain(toTag('yex'), 0).steps).toEqual(steps);
});

it('yields to an approval', () => {
  const tagger = withText(...AS_VERB);
  tagger.learn(tagged('the/D yex/N ends/V ./P'));
  expect(tagsOf(tagger, 'yex')).toBe('N');
  expect(tagger.explain(toTag('yex'), 0).steps.at(-1).stage).toBe('vote');
});
