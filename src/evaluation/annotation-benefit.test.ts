import { describe, expect, it } from 'vitest';
import type { CurvePoint } from './curve';
import { annotationBenefit, type HistoryEntry } from './annotation-benefit';

/** A curve that ends at 10% errors on 10,000 tokens, with errors falling as the given power of the size. */
function curve(power: number, total = 100_000): CurvePoint[] {
  return Array.from({ length: 10 }, (_, step) => {
    const share = (step + 1) / 10;
    const overall = { total, correct: Math.round(total * (1 - 0.1 * share ** power)) };
    return { share, trainingTokens: share * 10_000, accuracy: null, overall, known: overall, unknown: overall };
  });
}

function work(changed: number, order: HistoryEntry['order'] = 'text'): HistoryEntry[] {
  return Array.from({ length: 50 }, () => ({ tokens: 10, changed, order }));
}

describe('annotationBenefit', () => {
  it('extends the curve', () => {
    const { forecast, answer } = annotationBenefit(curve(-0.5), []);
    expect(forecast?.gainFromDoubling).toBeCloseTo(0.1 * (1 - Math.SQRT1_2), 4);
    expect(answer).toContain('about 2.9 points');
  });

  it.each([
    [-0.5, 'helping'],
    [-0.1, 'slowing'],
    [0, 'levelled'],
    [0.2, 'levelled'],
  ])('calls a power of %d %s', (power, verdict) => {
    expect(annotationBenefit(curve(power), []).verdict).toBe(verdict);
  });

  it('gives no figure from too few scored tokens', () => {
    expect(annotationBenefit(curve(-0.5, 120), work(2))).toMatchObject({
      verdict: 'too-early',
      forecast: null,
      trend: null,
    });
  });

  it('tells a fall in corrections from chance', () => {
    expect(annotationBenefit([], [...work(3), ...work(1)])).toMatchObject({
      verdict: 'helping',
      trend: { direction: 'falling' },
    });
    expect(annotationBenefit([], [...work(1), ...work(1)]).trend?.direction).toBe('steady');
  });

  it('does not compare uncertain sentences with those in text order', () => {
    const { trend, answer } = annotationBenefit(
      [],
      [...work(1), ...work(1), ...work(4, 'uncertain'), ...work(4, 'uncertain')],
    );
    expect(trend).toMatchObject({ order: 'uncertain', direction: 'steady' });
    expect(answer).toContain('most uncertain');
  });
});
