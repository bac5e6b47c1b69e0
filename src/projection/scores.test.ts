import { expect, it } from 'vitest';
import { scoreProjection } from './scores';

it("gives the paper's precision, recall and F1 from its counts", () => {
  const projected = [...Array(2515).fill('NOUN'), ...Array(380).fill('VERB'), ...Array(571).fill('')];
  const { content } = scoreProjection([projected], [projected.map(() => 'NOUN')]);
  expect(content).toMatchObject({ correct: 2515, wrong: 380, missed: 571 });
  expect([content.precision, content.recall, content.f1].map((score) => score?.toFixed(4))).toEqual([
    '0.8687',
    '0.7256',
    '0.7908',
  ]);
});

it('picks content words by their right tag, and passes over words without one', () => {
  const tagset = { tags: [{ name: 'VV', universal: 'VERB' as const }] };
  const { all, content } = scoreProjection([['ADP', 'VV', 'VV']], [['VV', 'ADP', '']], tagset);
  expect([all.wrong, content.wrong]).toEqual([2, 1]);
  expect(scoreProjection([['']], [['ADP']]).content.f1).toBeNull();
});
