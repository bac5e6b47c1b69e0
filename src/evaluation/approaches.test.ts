import { expect, it } from 'vitest';
import { madeUpCorpus, madeUpWord, setupFor } from '../testing/experiments';
import { compareApproaches } from './approaches';

const goal = madeUpCorpus(100);
const { settings, ...rest } = setupFor('blend');
const setup = { ...rest, settings: { ...settings, cn2: { ...settings.cn2, ordered: false } } };

it('credits affixed words to morphology, and ambiguous ones to learning', () => {
  const roots = goal.map((_, index) => ({ root: madeUpWord(index), paradigm: 'verb', tag: 'V' }));
  const affixes = [{ paradigm: 'verb', prefix: '', suffix: 'ize', replacement: '', tag: 'V', features: '' }];
  const rows = compareApproaches({ goal }, { ...setup, resources: { ...setup.resources, roots, affixes } });
  // Of the 600 tokens, 100 are new verbs and 150 are "can", which is a noun 50 times.
  expect(rows.map(({ approach, overall }) => [approach, overall.correct])).toEqual([
    ['look-up', 350],
    ['look-up-disambiguated', 600],
    ['morphology-alone', 450],
    ['most-frequent', 550],
    ['learned', 600],
  ]);
  expect(rows[0].perTag.find(({ tag }) => tag === 'V')).toMatchObject({ recall: 0, precision: null });
  expect(rows[0].perTag.map(({ tag }) => tag)).not.toContain('');
});

it('refuses a project with no morphology', () => {
  expect(() => compareApproaches({ goal }, setup)).toThrow('needs roots or affix rules');
});
