import { expect, it } from 'vitest';
import { DEFAULT_TAGGER_SETTINGS, type Cn2Settings } from '../settings';
import { tagged } from '../../testing/notation';
import { tagsOf, toTag, TOY_CORPUS, trained } from '../testing/train';

const tagset = {
  tags: [
    { name: 'N', description: 'noun' },
    { name: 'V', description: 'verb' },
  ],
};
const withSettings = (change: Partial<Cn2Settings>, lines = TOY_CORPUS) =>
  trained('cn2', lines, { tagset, settings: { cn2: { ...DEFAULT_TAGGER_SETTINGS.cn2, ...change } } });

it('learns a rule set for each scheme and for unknown words, with wording, coverage and examples', () => {
  const sets = withSettings({}).cn2Rules();
  expect(sets.map(({ title }) => title).sort()).toEqual(['noun or verb', 'unknown words']);
  const [first] = sets.find(({ scheme }) => scheme.length === 2)!.rules;
  expect(first).toMatchObject({ wording: 'noun when the previous word is tagged D', covered: 28, right: 28 });
  expect(first.examples.map(({ sentence, position }) => tagged(TOY_CORPUS[sentence]).forms[position])).toContain(
    'walk',
  );
});

it('names the rule that decided a token', () => {
  const tagger = withSettings({});
  const step = tagger.explain(toTag('the walk'), 1).steps.at(-1);
  expect(step).toMatchObject({ stage: 'cn2', scheme: ['N', 'V'], index: 0, tag: 'N' });
});

it.each([{ ordered: false }, { starSize: 3 }, { window: 1, wordFeatures: false }])('also tags with %j', (change) => {
  expect(tagsOf(withSettings(change), 'the zup wants to walk .')).toBe('D N V T V P');
});

it('looks only where the settings allow', () => {
  const tests = withSettings({ window: 0 })
    .cn2Rules()
    .flatMap(({ rules }) => rules.flatMap((rule) => rule.tests));
  expect(tests.length).toBeGreaterThan(0);
  expect(tests.filter(({ kind }) => kind === 'tag')).toEqual([]);
});

it('keeps only rules that pass the likelihood-ratio test', () => {
  // The strongest rule covers 14 verbs among 42 tokens, and 2 × 14 × ln 3 is 30.8.
  const forWalk = (significance: number) =>
    withSettings({ significance })
      .cn2Rules()
      .filter(({ scheme }) => scheme.length === 2);
  expect(forWalk(30)).toHaveLength(1);
  expect(forWalk(31)).toHaveLength(0);
});

it('joins conditions when one is not enough', () => {
  const pattern = ['a/A x/V b/B', 'a/A x/V b/B', 'a/A x/N c/C', 'c/C x/N b/B', 'a/A x/N d/D', 'd/D x/N b/B'];
  const tagger = withSettings({ ordered: false }, Array.from({ length: 30 }, () => pattern).flat());
  const forVerb = tagger.cn2Rules()[0].rules.filter(({ tag }) => tag === 'V');
  expect(forVerb.map(({ tests }) => tests.map(({ value }) => value).sort())).toEqual([['A', 'B']]);
});
