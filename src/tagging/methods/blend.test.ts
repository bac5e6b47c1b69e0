import { expect, it } from 'vitest';
import { toTag, TOY_CORPUS, trained } from '../testing/train';
import { loadTagger } from '../train';

it('has the rules of the brill method, and lets them vote over the look-up, also after saving', () => {
  const tagger = trained('blend', TOY_CORPUS);
  expect(tagger.rules).toEqual(trained('brill', TOY_CORPUS).rules);
  for (const each of [tagger, loadTagger(tagger.save())]) {
    const { steps } = each.explain(toTag('a bimo wants to walk .'), 4);
    expect(steps.map(({ stage, tag }) => `${stage} ${tag}`)).toEqual([
      'hmm V',
      'lexicon N',
      'rule V',
      'crf V',
      'vote V',
    ]);
  }
});

it('is surer of a tag that a rule gives than the same HMM and CRF are without it', () => {
  const [withRules, without] = [{}, { templateGroups: [] }].map(
    (settings) => trained('blend', TOY_CORPUS, { settings }).suggest(toTag('a bimo wants to walk .'))[4],
  );
  expect([withRules.tag, without.tag]).toEqual(['V', 'V']);
  expect(withRules.confidence).toBeGreaterThan(without.confidence);
});
