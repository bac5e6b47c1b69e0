// Answers the question on which annotation stops: is more of it still helping, and by about how much?
import type { CurvePoint } from './curve';
import { emptyTally, marginOf, sum, type Tally } from './tally';

// No tuning of these constants is on record: take them as set by judgement.

/** The smallest steps of a curve are noisy, and steeper than what follows. */
const FIRST_FITTED_SHARE = 0.3;
const FEWEST_POINTS = 4;
const FEWEST_SCORED_TOKENS = 300;
/** The gains in accuracy, from twice the text, at which the verdict changes. */
const CLEAR_GAIN = 0.01;
const SLIGHT_GAIN = 0.003;

/** One sentence's first approval. Sentences taken uncertain-first are harder, and not comparable with the others. */
export interface HistoryEntry {
  tokens: number;
  changed: number;
  order: 'text' | 'uncertain';
}

interface Forecast {
  trainingTokens: number;
  accuracy: number;
  /** The expected rise in accuracy from as many approved tokens again as there are. */
  gainFromDoubling: number;
}

interface Trend {
  order: HistoryEntry['order'];
  /** Suggestions left unchanged in the earlier and the later half of the work. */
  earlier: Tally;
  later: Tally;
  /** Of the corrections; `steady` when the halves differ by no more than chance. */
  direction: 'falling' | 'steady' | 'rising';
}

export interface AnnotationBenefit {
  verdict: 'helping' | 'slowing' | 'levelled' | 'too-early';
  /** The answer in plain words. */
  answer: string;
  forecast: Forecast | null;
  trend: Trend | null;
}

function slopeOf(points: readonly [number, number][]): number {
  const meanAcross = sum(points.map(([across]) => across)) / points.length;
  const covariance = sum(points.map(([across, up]) => (across - meanAcross) * up));
  const variance = sum(points.map(([across]) => (across - meanAcross) ** 2));
  return variance === 0 ? 0 : covariance / variance;
}

/** A tagger's error rate falls as a power of its training size: a straight line on logarithmic axes. */
function forecastFrom(curve: readonly CurvePoint[]): Forecast | null {
  const points = curve.filter((point) => point.share >= FIRST_FITTED_SHARE);
  const last = points.at(-1);
  if (!last || points.length < FEWEST_POINTS || last.overall.total < FEWEST_SCORED_TOKENS) return null;
  // Half an error keeps the logarithm finite for a perfect score.
  const logError = ({ correct, total }: Tally): number => Math.log(Math.max(total - correct, 0.5) / total);
  const slope = slopeOf(points.map((point) => [Math.log(point.trainingTokens), logError(point.overall)]));
  const { trainingTokens, overall } = last;
  const accuracy = overall.correct / overall.total;
  return { trainingTokens, accuracy, gainFromDoubling: (1 - accuracy) * (1 - 2 ** Math.min(slope, 0)) };
}

function changeRate({ correct, total }: Tally): number {
  return 1 - correct / total;
}

/** Compares like with like: only the sentences approved in the order of work that was used last. */
function trendFrom(history: readonly HistoryEntry[]): Trend | null {
  const order = history.at(-1)?.order;
  const entries = history.filter((entry) => entry.order === order);
  const half = sum(entries.map((entry) => entry.tokens)) / 2;
  const earlier = emptyTally();
  const later = emptyTally();
  for (const { tokens, changed } of entries) {
    const tally = earlier.total < half ? earlier : later;
    tally.total += tokens;
    tally.correct += tokens - changed;
  }
  if (!order || later.total < FEWEST_SCORED_TOKENS) return null;
  const fall = changeRate(earlier) - changeRate(later);
  const chance = Math.hypot(marginOf(earlier) ?? 0, marginOf(later) ?? 0);
  if (Math.abs(fall) <= chance) return { order, earlier, later, direction: 'steady' };
  return { order, earlier, later, direction: fall > 0 ? 'falling' : 'rising' };
}

function verdictOf(forecast: Forecast | null, trend: Trend | null): AnnotationBenefit['verdict'] {
  const isFalling = trend?.direction === 'falling';
  if (!forecast) return isFalling ? 'helping' : 'too-early';
  if (forecast.gainFromDoubling >= CLEAR_GAIN) return 'helping';
  return forecast.gainFromDoubling >= SLIGHT_GAIN ? 'slowing' : 'levelled';
}

const OPENINGS: Record<AnnotationBenefit['verdict'], string> = {
  helping: 'More annotation is still helping.',
  slowing: 'More annotation still helps, but slowly.',
  levelled: 'More text of the same kind will hardly improve the tagger.',
  'too-early': 'It is too early to say whether more annotation helps: approve more sentences first.',
};

const perHundred = (share: number): string => (share * 100).toFixed(1);

function forecastWording({ trainingTokens, accuracy, gainFromDoubling }: Forecast): string {
  const tokens = trainingTokens.toLocaleString('en');
  return (
    `Trained on ${tokens} tokens, the tagger is right ${perHundred(accuracy)}% of the time; ` +
    `as many again should add about ${perHundred(gainFromDoubling)} points.`
  );
}

function trendWording({ order, earlier, later, direction }: Trend): string {
  const figures =
    `You changed ${perHundred(changeRate(earlier))} suggestions in 100 in the earlier half of your work ` +
    `and ${perHundred(changeRate(later))} in the later half`;
  const chance = direction === 'steady' ? ', a difference that may be chance.' : '.';
  return (
    figures + chance + (order === 'uncertain' ? ' Those were the most uncertain sentences, which are harder.' : '')
  );
}

/** `curve` is that of the project's own method; `history` is in order of approval. Either may be empty. */
export function annotationBenefit(curve: readonly CurvePoint[], history: readonly HistoryEntry[]): AnnotationBenefit {
  const forecast = forecastFrom(curve);
  const trend = trendFrom(history);
  const verdict = verdictOf(forecast, trend);
  const sentences = [OPENINGS[verdict], forecast && forecastWording(forecast), trend && trendWording(trend)];
  return { verdict, answer: sentences.filter((sentence) => sentence !== null).join(' '), forecast, trend };
}
