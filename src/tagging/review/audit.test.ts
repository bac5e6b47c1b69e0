import { expect, it } from 'vitest';
import { sentence } from '../../testing/notation';
import { trained } from '../testing/train';
import { auditResult, drawAudit } from './audit';
import { plainSource } from './suggestions';

const source = plainSource(trained('lexicon', ['a/N']));
// 2,000 unchecked words, all suggested N; every fifth sentence is wrong throughout.
const corpus = Array.from({ length: 500 }, () => sentence('a/N a a a a'));
const answersTo = ({ sample }) => sample.map((place) => (place.sentence % 5 === 0 ? 'V' : 'N'));
const TRUE_ACCURACY = 1 - 400 / 2500;

it('draws distinct unchecked words, the same for the same seed', () => {
  const draw = (seed) =>
    drawAudit(corpus, source, { size: 300, seed }).sample.map((each) => `${each.sentence}.${each.position}`);
  expect(new Set(draw(1)).size).toBe(300);
  expect(draw(1).filter((place) => place.endsWith('.0'))).toEqual([]);
  expect(draw(1)).toEqual(draw(1));
  expect(draw(2)).not.toEqual(draw(1));
});

it('gives an interval that holds the true accuracy about 95 times in 100', () => {
  const held = Array.from({ length: 300 }, (_, seed) => {
    const audit = drawAudit(corpus, source, { size: 60, seed });
    const { low, high } = auditResult(audit, answersTo(audit));
    return low <= TRUE_ACCURACY && TRUE_ACCURACY <= high;
  }).filter(Boolean).length;
  expect(held).toBeGreaterThan(273);
  expect(held).toBeLessThan(297);
});

it('is exact when every word was drawn, and silent with no answers', () => {
  const audit = drawAudit(corpus, source, { size: 9999, seed: 0 });
  const exact = expect.closeTo(TRUE_ACCURACY, 9);
  expect(auditResult(audit, answersTo(audit))).toMatchObject({ answered: 2000, wrong: 400, low: exact, high: exact });
  expect(auditResult(audit, [])).toBeNull();
});

it('words the result of an audit that stopped early', () => {
  const sample = new Array(200).fill({ sentence: 0, position: 0, tag: 'N' });
  const answers = [...new Array(90).fill('N'), ...new Array(10).fill('V')];
  // Wilson's interval for 90 of 100 is 82.6% to 94.5%, and half of this corpus is checked.
  expect(auditResult({ seed: 0, words: 2_000_000, unchecked: 1_000_000, sample }, answers).statement).toBe(
    'Of the corpus’s 2,000,000 tokens, 1,000,000 were checked by hand and the other 1,000,000 tagged automatically. ' +
      'In a random sample of 100 of the latter, 90 had the right tag. Taking the checked tags as right, the accuracy ' +
      'of the corpus is an estimated 95.0% (95% Wilson confidence interval 91.3% to 97.2%).',
  );
});
