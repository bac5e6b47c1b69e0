// Finds where a text and its translation fall out of step, from the lengths of their lines (Gale and Church, 1993).

/** Lines of the two sides that belong together. `target` and `source` are the indexes at which they start. */
export interface LineGroup {
  target: number;
  source: number;
  /** With 0 on one side, the other's line has no partner; with 2, two lines translate one. */
  targetLines: number;
  sourceLines: number;
}

// No tuning of these constants is on record: take them as set by judgement.

/** The ways for lines to pair, each with its chance. */
const PAIRINGS = [
  { targetLines: 1, sourceLines: 1, chance: 0.98 },
  { targetLines: 1, sourceLines: 0, chance: 0.003 },
  { targetLines: 0, sourceLines: 1, chance: 0.003 },
  { targetLines: 2, sourceLines: 1, chance: 0.007 },
  { targetLines: 1, sourceLines: 2, chance: 0.007 },
].map((pairing) => ({ ...pairing, cost: -Math.log(pairing.chance) }));

/** The variance of a translation's length, for each character of the line. */
const VARIANCE = 2.5;
/** How far the texts may drift apart, beyond the difference in their line counts. */
const SLACK = 20;
/** This bounds the work. Texts whose line counts differ by more are followed along the diagonal. */
const WIDEST_REACH = 500;

/** Both sides' lengths on one scale, since some scripts need far fewer characters than others. */
function scaledLengths(target: readonly string[], source: readonly string[]): [number[], number[]] {
  const lengths = [target, source].map((lines) => lines.map((line) => line.trim().length));
  const totals = lengths.map((side) => side.reduce((sum, length) => sum + length, 0));
  const ratioOfTotals = totals[1] / totals[0];
  const ratioOfMeans = (ratioOfTotals * target.length) / source.length;
  // Missing lines leave the mean as it was and joined lines leave the total, so the truth lies between the two.
  const scale = Math.sqrt(ratioOfTotals * ratioOfMeans) || 1;
  return [lengths[0].map((length) => length * (Number.isFinite(scale) ? scale : 1)), lengths[1]];
}

/** Student's distribution rather than the normal, so that one free translation is not taken for a slip. */
function lengthCost(first: number, second: number): number {
  const squaredDeviations = (first - second) ** 2 / ((VARIANCE * (first + second)) / 2 + 1);
  return 4 * Math.log1p(squaredDeviations / 7);
}

function lengthBefore(lengths: readonly number[], end: number, lines: number): number {
  return lengths[end - 1] + (lines === 2 ? lengths[end - 2] : 0);
}

/** For one count of target lines, the best way to pair them with each count of source lines from `first` on. */
interface Row {
  first: number;
  costs: Float32Array;
  pairings: Uint8Array;
}

function cheapestPairings(targets: readonly number[], sources: readonly number[]): Row[] {
  const slope = sources.length / targets.length;
  const reach = Math.min(Math.abs(targets.length - sources.length), WIDEST_REACH) + SLACK + Math.ceil(slope);
  const rows: Row[] = [];
  for (let target = 0; target <= targets.length; target++) {
    const first = Math.max(Math.round(target * slope) - reach, 0);
    const width = Math.min(Math.round(target * slope) + reach, sources.length) - first + 1;
    const row = { first, costs: new Float32Array(width).fill(Infinity), pairings: new Uint8Array(width) };
    rows.push(row);
    if (target === 0) row.costs[0] = 0;
    for (let source = first; source < first + width; source++) {
      PAIRINGS.forEach(({ targetLines, sourceLines, cost }, pairing) => {
        const earlier: Row | undefined = rows[target - targetLines];
        let total = (earlier?.costs[source - sourceLines - earlier.first] ?? Infinity) + cost;
        if (total < Infinity && targetLines > 0 && sourceLines > 0) {
          total += lengthCost(lengthBefore(targets, target, targetLines), lengthBefore(sources, source, sourceLines));
        }
        if (total >= row.costs[source - first]) return;
        row.costs[source - first] = total;
        row.pairings[source - first] = pairing;
      });
    }
  }
  return rows;
}

/** The places, in order, where lines probably do not pair one to one. Lengths are weak evidence: show, do not apply. */
export function outOfStep(targetLines: readonly string[], sourceLines: readonly string[]): LineGroup[] {
  if (targetLines.length === 0 || sourceLines.length === 0) return [];
  const rows = cheapestPairings(...scaledLengths(targetLines, sourceLines));
  const groups: LineGroup[] = [];
  let [target, source] = [targetLines.length, sourceLines.length];
  while (target > 0 || source > 0) {
    const pairing = PAIRINGS[rows[target].pairings[source - rows[target].first]];
    target -= pairing.targetLines;
    source -= pairing.sourceLines;
    if (pairing.targetLines === pairing.sourceLines) continue;
    groups.push({ target, source, targetLines: pairing.targetLines, sourceLines: pairing.sourceLines });
  }
  return groups.reverse();
}
