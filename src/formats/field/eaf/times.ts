import type { XmlElement } from '@rgrove/parse-xml';
import { childrenOf } from '../xml/parse';

/** Spreads the slots that have no time evenly along each run of annotations between two slots that have one. */
function interpolate(annotations: readonly XmlElement[], times: Map<string, number>): void {
  const next = new Map(annotations.map(({ attributes }) => [attributes.TIME_SLOT_REF1, attributes.TIME_SLOT_REF2]));
  for (const first of next.keys()) {
    const start = times.get(first);
    if (start === undefined) continue;
    const untimed = new Set<string>();
    let slot = next.get(first);
    for (; slot !== undefined && !times.has(slot) && !untimed.has(slot); slot = next.get(slot)) untimed.add(slot);
    const end = slot === undefined ? undefined : times.get(slot);
    if (end === undefined) continue;
    [...untimed].forEach((each, at) => times.set(each, start + ((end - start) * (at + 1)) / (untimed.size + 1)));
  }
}

/** Less than any two times differ by, even for millions of slots in a row. */
const MOMENT = 2 ** -24;

/** A time for every slot, good for ordering and containment. `tiers` has each tier's annotations, parents first. */
export function slotTimes(root: XmlElement, tiers: readonly XmlElement[][]): Map<string, number> {
  const slots = childrenOf(root, 'TIME_ORDER', 'TIME_SLOT').map(({ attributes }) => attributes);
  const times = new Map<string, number>();
  for (const { TIME_SLOT_ID: id, TIME_VALUE: time } of slots)
    if (time && Number(time) >= 0) times.set(id, Number(time));
  for (const annotations of tiers) interpolate(annotations, times);
  let last = 0;
  for (const { TIME_SLOT_ID: id } of slots) {
    last = times.get(id) ?? last + MOMENT;
    times.set(id, last);
  }
  return times;
}
