import { EDGE } from '../lexicon/tags';
import { withRoom } from '../tables/grow';
import { PairIndex } from '../tables/pair-index';
import type { FlatCorpus } from './flat-corpus';
import { ANY_TAG, type Pattern } from './pattern-counts';
import type { SlotValues } from './slot-values';

/** The values of a template's slots. */
export interface TemplateValues {
  firstSlot: SlotValues;
  secondSlot: SlotValues | undefined;
}

/** Finds the tokens that a pattern matches, and changes their tags. */
export class MatchFinder {
  /** What the last `find` found, in no order. */
  found = new Int32Array(1024);
  private readonly current: Int32Array;
  /** Invariant: for each tag, the first `sizes[tag]` are the tokens that have it or have had it, each once. */
  private readonly byTag: Int32Array[];
  private readonly sizes: Int32Array;
  /** Each token with each tag that it has lost. */
  private readonly lost = new PairIndex();

  /** `tokens` are those that rules may change. */
  constructor({ current }: FlatCorpus, tokens: Int32Array, tagCount: number) {
    this.current = current;
    const sizes = (this.sizes = new Int32Array(tagCount));
    for (let at = 0; at < tokens.length; at++) sizes[current[tokens[at]]]++;
    const byTag = (this.byTag = Array.from(sizes, (size) => new Int32Array(size)));
    sizes.fill(0);
    for (let at = 0; at < tokens.length; at++) byTag[current[tokens[at]]][sizes[current[tokens[at]]]++] = tokens[at];
  }

  retag(token: number, tag: number): void {
    this.lost.intern(token, this.current[token]);
    this.current[token] = tag;
    if (this.lost.find(token, tag) >= 0) return;
    this.byTag[tag] = withRoom(this.byTag[tag], this.sizes[tag] + 1);
    this.byTag[tag][this.sizes[tag]++] = token;
  }

  /** Fills `found`, starting from the shortest list of tokens that must hold them all, and returns how many match. */
  find({ firstSlot, secondSlot }: TemplateValues, { first, second, from }: Pattern): number {
    const firstCost = this.costOf(firstSlot, first);
    const ownCost = firstSlot.column.positionsOf ? Infinity : this.sizes[from];
    if (secondSlot && this.costOf(secondSlot, second) < Math.min(firstCost, ownCost)) {
      return this.keep(this.findNear(secondSlot, second, from), firstSlot, first);
    }
    const count = firstCost < ownCost ? this.findNear(firstSlot, first, from) : this.findBeside(firstSlot, first, from);
    return secondSlot ? this.keep(count, secondSlot, second) : count;
  }

  /** How many tokens `find` would look at. */
  cost({ firstSlot, secondSlot }: TemplateValues, { first, second, from }: Pattern): number {
    const ownCost = firstSlot.column.positionsOf ? Infinity : this.sizes[from];
    return Math.min(ownCost, this.costOf(firstSlot, first), secondSlot ? this.costOf(secondSlot, second) : Infinity);
  }

  /** Those that have the tag, among others that have had it. */
  tokensOf(tag: number): Int32Array {
    return this.byTag[tag].subarray(0, this.sizes[tag]);
  }

  private costOf({ column, offsets }: SlotValues, value: number): number {
    if (column.positionsOf) return column.positionsOf(value).length * offsets.length;
    return value === EDGE ? Infinity : this.sizes[value] * offsets.length;
  }

  private findNear(slot: SlotValues, value: number, from: number): number {
    const positions = slot.column.positionsOf?.(value) ?? this.tokensOf(value);
    const { current } = this;
    const { offsets } = slot;
    const found = (this.found = withRoom(this.found, positions.length * offsets.length));
    let count = 0;
    for (let index = 0; index < offsets.length; index++) {
      const offset = offsets[index];
      // A tag's list also has tokens that have lost it, and a later offset may find a token again.
      const isSure = index === 0 && slot.column.positionsOf !== undefined;
      for (let at = 0; at < positions.length; at++) {
        const token = positions[at] - offset;
        if (from === ANY_TAG ? current[token] === EDGE : current[token] !== from) continue;
        if (isSure || slot.indexOf(token, value) === index) found[count++] = token;
      }
    }
    return count;
  }

  /** For a slot that reads tags. */
  private findBeside({ offsets }: SlotValues, tag: number, from: number): number {
    const { current } = this;
    const tokens = this.byTag[from];
    const size = this.sizes[from];
    const found = (this.found = withRoom(this.found, size));
    let count = 0;
    for (let at = 0; at < size; at++) {
      const token = tokens[at];
      let index = 0;
      while (index < offsets.length && current[token + offsets[index]] !== tag) index++;
      if (index < offsets.length && current[token] === from) found[count++] = token;
    }
    return count;
  }

  private keep(count: number, slot: SlotValues, value: number): number {
    const { found } = this;
    let kept = 0;
    for (let at = 0; at < count; at++) if (slot.indexOf(found[at], value) >= 0) found[kept++] = found[at];
    return kept;
  }
}
