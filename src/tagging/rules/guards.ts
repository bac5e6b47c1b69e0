import { lookupKey } from '../../corpus/key';
import type { Condition, Rule } from '../../rules/rule';
import { lettersOf } from '../lexicon/letters';
import { EDGE } from '../lexicon/tags';
import type { Vocabulary, Word } from '../lexicon/vocabulary';
import type { Statistics } from '../statistics';
import { withRoom } from '../tables/grow';

/** The numbers that `GuardInput` keeps for each token. */
const Fact = { tag: 0, firstLetters: 1, lastLetters: 2, letterSet: 3 };
const FACTS = 4;
const MARGIN = 3;
const ALL_BITS = -1;

/** A comparison that must succeed for a rule to match: the fact at this distance from the token's has these bits. */
export interface Guard {
  distance: number;
  mask: number;
  value: number;
}

const ALWAYS: Guard = { distance: 0, mask: 0, value: 0 };

function spellingGuard({ feature, value }: Condition, vocabulary: Vocabulary): Guard | undefined {
  const folded = vocabulary.fold(lookupKey(value ?? ''));
  if (folded === '') return undefined;
  const { firstLetters, lastLetters, letterSet } = lettersOf(folded);
  const mask = folded.length === 1 ? 0xffff : ALL_BITS;
  switch (feature) {
    case 'prefix':
    case 'deletePrefix':
      return { distance: Fact.firstLetters, mask, value: firstLetters };
    case 'suffix':
    case 'deleteSuffix':
      return { distance: Fact.lastLetters, mask, value: lastLetters };
    case 'infix':
    case 'contains':
      return { distance: Fact.letterSet, mask: letterSet, value: letterSet };
    default:
      return undefined;
  }
}

function guardsFor(condition: Condition, { tags, vocabulary }: Statistics): Guard[] | undefined {
  const { feature, offsets, value } = condition;
  if (feature !== 'tag') {
    const guard = offsets.join() === '0' ? spellingGuard(condition, vocabulary) : undefined;
    return guard && [guard];
  }
  if (offsets.some((offset) => Math.abs(offset) > MARGIN)) return undefined;
  const tag = value === null ? EDGE : tags.id(value);
  return offsets.map((offset) => ({ distance: offset * FACTS + Fact.tag, mask: ALL_BITS, value: tag }));
}

/** The rule cannot match unless one of these guards passes. */
export function guardsOf({ conditions }: Rule, statistics: Statistics): Guard[] {
  return conditions.map((condition) => guardsFor(condition, statistics)).find((guards) => guards) ?? [ALWAYS];
}

/** A sentence as guards see it: FACTS numbers a token, with MARGIN edges at each end. */
export class GuardInput {
  numbers = new Int32Array(256);

  describe(tags: readonly number[]): void {
    this.numbers = withRoom(this.numbers, (tags.length + 2 * MARGIN) * FACTS);
    for (let position = -MARGIN; position < tags.length + MARGIN; position++) {
      this.setTag(position, position < 0 || position >= tags.length ? EDGE : tags[position]);
    }
  }

  /** Adds the token's spelling, which only its own guards read, and returns where its facts start. */
  focus(position: number, word: Word): number {
    const start = (position + MARGIN) * FACTS;
    this.numbers[start + Fact.firstLetters] = word.firstLetters;
    this.numbers[start + Fact.lastLetters] = word.lastLetters;
    this.numbers[start + Fact.letterSet] = word.letterSet;
    return start;
  }

  setTag(position: number, tag: number): void {
    this.numbers[(position + MARGIN) * FACTS + Fact.tag] = tag;
  }
}
