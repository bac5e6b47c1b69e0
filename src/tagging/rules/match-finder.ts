import { EDGE } from '../lexicon/tags';
import { ANY_TAG, type Pattern } from './pattern-counts';
import type { Occurrences, SlotValues } from './slot-values';
import type { Slot, Template } from './templates';
import type { FlatCorpus } from './flat-corpus';

/** Finds the tokens of the corpus that a pattern matches. */
export class MatchFinder {
  private readonly found: Int32Array;

  constructor(
    private readonly corpus: FlatCorpus,
    private readonly templates: readonly Template[],
    private readonly values: SlotValues,
  ) {
    this.found = new Int32Array(values.mostValues);
  }

  /** In text order. */
  matches({ template, first, second, from }: Pattern): number[] {
    const [firstSlot, secondSlot] = this.templates[template].slots;
    const byFirst = this.values.occurrences(firstSlot, first);
    const bySecond = secondSlot && this.values.occurrences(secondSlot, second);
    const rarer = bySecond && bySecond.positions.length < (byFirst?.positions.length ?? Infinity) ? bySecond : byFirst;
    const candidates = rarer ? this.near(rarer, from) : this.beside(firstSlot, first, from);
    return candidates.filter(
      (token) => this.has(firstSlot, token, first) && (!secondSlot || this.has(secondSlot, token, second)),
    );
  }

  private near({ positions, offsets }: Occurrences, from: number): number[] {
    const { current } = this.corpus;
    const tokens: number[] = [];
    for (const offset of offsets) {
      for (let at = 0; at < positions.length; at++) {
        const token = positions[at] - offset;
        if (from === ANY_TAG ? current[token] !== EDGE : current[token] === from) tokens.push(token);
      }
    }
    return offsets.length === 1 ? tokens : [...new Set(tokens)].sort((one, other) => one - other);
  }

  /** Tags change as rules are learned, so they have no index, and the whole corpus is searched. */
  private beside({ offsets }: Slot, tag: number, from: number): number[] {
    const { current } = this.corpus;
    const tokens: number[] = [];
    for (let token = current.indexOf(from); token >= 0; token = current.indexOf(from, token + 1)) {
      let index = 0;
      while (index < offsets.length && current[token + offsets[index]] !== tag) index++;
      if (index < offsets.length) tokens.push(token);
    }
    return tokens;
  }

  private has(slot: Slot, token: number, value: number): boolean {
    const { found } = this;
    for (let at = this.values.read(slot, token, found) - 1; at >= 0; at--) if (found[at] === value) return true;
    return false;
  }
}
