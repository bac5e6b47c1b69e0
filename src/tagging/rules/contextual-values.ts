import type { Statistics } from '../statistics';
import { EDGE } from '../lexicon/tags';
import { NO_WORD } from '../lexicon/word-pairs';
import { Postings, type Occurrences, type SlotValues } from './slot-values';
import type { Slot } from './templates';
import { REACH, type FlatCorpus } from './flat-corpus';

function addOnce(values: Int32Array, count: number, value: number): number {
  for (let at = 0; at < count; at++) if (values[at] === value) return count;
  values[count] = value;
  return count + 1;
}

/** The tags and words around each token. The edge is left to the tag slots, which say the same of it. */
export class ContextualValues implements SlotValues {
  readonly tokens: readonly number[];
  readonly mostValues = REACH * 2;
  private readonly bySpelling: Postings;

  constructor(
    private readonly corpus: FlatCorpus,
    private readonly statistics: Statistics,
    private readonly threshold: number,
  ) {
    const { tokens, keys, otherKeys } = corpus;
    this.tokens = tokens;
    this.bySpelling = new Postings(statistics.vocabulary.spellings.size, (report) => {
      for (const token of tokens) {
        report(keys[token], token);
        if (otherKeys[token] !== keys[token]) report(otherKeys[token], token);
      }
    });
  }

  read({ feature, offsets }: Slot, token: number, values: Int32Array): number {
    const { current, keys, otherKeys } = this.corpus;
    let count = 0;
    if (feature === 'tag') {
      for (let index = 0; index < offsets.length; index++)
        count = addOnce(values, count, current[token + offsets[index]]);
      return count;
    }
    // A word too rare to be behind `threshold` fixes is not worth counting.
    const least = this.threshold / offsets.length;
    for (let index = 0; index < offsets.length; index++) {
      const key = keys[token + offsets[index]];
      const otherKey = otherKeys[token + offsets[index]];
      if (key === NO_WORD) continue;
      if (this.bySpelling.count(otherKey) >= least) count = addOnce(values, count, otherKey);
      if (key !== otherKey && this.bySpelling.count(key) >= least) count = addOnce(values, count, key);
    }
    return count;
  }

  name({ feature }: Slot, value: number): string | null {
    if (feature === 'word') return this.statistics.vocabulary.spellings.name(value);
    return value === EDGE ? null : this.statistics.tags.name(value);
  }

  occurrences({ feature, offsets }: Slot, value: number): Occurrences | undefined {
    return feature === 'tag' ? undefined : { positions: this.bySpelling.of(value), offsets };
  }
}
