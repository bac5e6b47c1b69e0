import type { Knowledge } from '../knowledge';
import { EDGE } from '../lexicon/tags';
import { NO_WORD } from '../lexicon/word-pairs';
import { Postings, type SlotValues } from './slot-values';
import type { Slot } from './templates';
import type { Worksheet } from './worksheet';

function addOnce(values: number[], count: number, value: number): number {
  for (let at = 0; at < count; at++) if (values[at] === value) return count;
  values[count] = value;
  return count + 1;
}

/** The tags and words around each token. The edge is left to the tag slots, which say the same of it. */
export class ContextualValues implements SlotValues {
  readonly tokens: readonly number[];
  private readonly bySpelling: Postings;

  constructor(
    private readonly sheet: Worksheet,
    private readonly knowledge: Knowledge,
  ) {
    const { tokens, keys, otherKeys } = sheet;
    this.tokens = tokens;
    const entries: number[] = [];
    for (const token of tokens) {
      entries.push(keys[token], token);
      if (otherKeys[token] !== keys[token]) entries.push(otherKeys[token], token);
    }
    this.bySpelling = new Postings(entries, knowledge.vocabulary.spellings.size);
  }

  read({ feature, offsets }: Slot, token: number, values: number[]): number {
    const { current, keys, otherKeys } = this.sheet;
    let count = 0;
    for (let index = 0; index < offsets.length; index++) {
      const at = token + offsets[index];
      if (feature === 'tag') count = addOnce(values, count, current[at]);
      else if (keys[at] !== NO_WORD) {
        count = addOnce(values, count, otherKeys[at]);
        if (otherKeys[at] !== keys[at]) count = addOnce(values, count, keys[at]);
      }
    }
    return count;
  }

  name({ feature }: Slot, value: number): string | null {
    if (feature === 'word') return this.knowledge.vocabulary.spellings.names[value];
    return value === EDGE ? null : this.knowledge.tags.name(value);
  }

  candidates({ feature, offsets }: Slot, value: number): Iterable<number> | undefined {
    if (feature === 'tag') return undefined;
    const tokens: number[] = [];
    for (const at of this.bySpelling.of(value)) {
      for (const offset of offsets) if (this.sheet.keys[at - offset] !== NO_WORD) tokens.push(at - offset);
    }
    return offsets.length > 1 ? new Set(tokens) : tokens;
  }
}
