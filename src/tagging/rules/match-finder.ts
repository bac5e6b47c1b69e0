import { EDGE } from '../lexicon/tags';
import { ANY_TAG, type Pattern } from './pattern-counts';
import type { SlotValues } from './slot-values';

/** The values of a template's slots. */
export interface TemplateValues {
  firstSlot: SlotValues;
  secondSlot: SlotValues | undefined;
}

/** The tokens with the tag `from` that lie one of the offsets before one of the positions, in text order. */
function near(current: Int32Array, positions: Int32Array, offsets: Int32Array, from: number): number[] {
  const tokens: number[] = [];
  for (let index = 0; index < offsets.length; index++) {
    for (let at = 0; at < positions.length; at++) {
      const token = positions[at] - offsets[index];
      if (from === ANY_TAG ? current[token] !== EDGE : current[token] === from) tokens.push(token);
    }
  }
  return offsets.length === 1 ? tokens : [...new Set(tokens)].sort((one, other) => one - other);
}

/** Tags change as rules are learned, so they have no index, and the whole corpus is searched. */
function beside(current: Int32Array, tag: number, offsets: Int32Array, from: number): number[] {
  const tokens: number[] = [];
  for (let token = 0; token < current.length; token++) {
    if (current[token] !== from) continue;
    let index = 0;
    while (index < offsets.length && current[token + offsets[index]] !== tag) index++;
    if (index < offsets.length) tokens.push(token);
  }
  return tokens;
}

/** The tokens that a pattern matches, in text order. `current` is the corpus's tags. */
export function findMatches(
  current: Int32Array,
  { firstSlot, secondSlot }: TemplateValues,
  { first, second, from }: Pattern,
): number[] {
  const byFirst = firstSlot.column.positionsOf?.(first);
  const bySecond = secondSlot?.column.positionsOf?.(second);
  if (secondSlot && bySecond && bySecond.length < (byFirst?.length ?? Infinity)) {
    return near(current, bySecond, secondSlot.offsets, from).filter((token) => firstSlot.has(token, first));
  }
  const { offsets } = firstSlot;
  const tokens = byFirst ? near(current, byFirst, offsets, from) : beside(current, first, offsets, from);
  return secondSlot ? tokens.filter((token) => secondSlot.has(token, second)) : tokens;
}
