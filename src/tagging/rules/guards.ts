import { foldedKey } from '../../corpus/key';
import type { Condition, Rule } from '../../corpus/rule';
import type { Knowledge } from '../knowledge';
import { EDGE } from '../lexicon/tags';
import { letterAt, type Word } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';
import { withRoom } from '../tables/grow';

/** The numbers that `Facts` keeps for each token. */
const Fact = { tag: 0, spelling: 1, firstLetter: 2, lastLetter: 3, zero: 4 };
const FACTS = 5;
const MARGIN = 3;

/** One comparison that must succeed for a rule to match: the fact at this distance from the token's has this value. */
export interface Guard {
  distance: number;
  value: number;
}

const NO_GUARD: Guard[] = [{ distance: Fact.zero, value: 0 }];

function guardsFor({ feature, offsets, value }: Condition, { tags, vocabulary }: Knowledge): Guard[] | undefined {
  if (offsets.some((offset) => Math.abs(offset) > MARGIN)) return undefined;
  const atOffsets = (fact: number, expected: number): Guard[] =>
    offsets.map((offset) => ({ distance: offset * FACTS + fact, value: expected }));
  if (feature === 'tag') return atOffsets(Fact.tag, value === null ? EDGE : tags.id(value));
  if (!value) return undefined;
  if (feature === 'word') return atOffsets(Fact.spelling, vocabulary.word(value).foldedId);
  if (offsets.join() !== '0') return undefined;
  const folded = foldedKey(value);
  if (feature === 'prefix' || feature === 'deletePrefix') return atOffsets(Fact.firstLetter, letterAt(folded, 0));
  const isSuffix = feature === 'suffix' || feature === 'deleteSuffix';
  return isSuffix ? atOffsets(Fact.lastLetter, letterAt(folded, folded.length - 1)) : undefined;
}

/** The rule cannot match unless one of these guards passes. A word rules out more than a tag, so it is preferred. */
export function guardsOf(rule: Rule, knowledge: Knowledge): Guard[] {
  const conditions = rule.conditions.toSorted(
    (one, other) => Number(one.feature === 'tag') - Number(other.feature === 'tag'),
  );
  return conditions.map((condition) => guardsFor(condition, knowledge)).find((guards) => guards) ?? NO_GUARD;
}

/** A sentence as guards see it: FACTS numbers a token, with MARGIN edges at each end. */
export class Facts {
  numbers = new Int32Array(256);

  describe(words: readonly Word[], tags: readonly number[]): void {
    const numbers = (this.numbers = withRoom(this.numbers, (words.length + 2 * MARGIN) * FACTS));
    for (let position = -MARGIN; position < words.length + MARGIN; position++) {
      const start = this.start(position);
      if (position < 0 || position >= words.length) {
        numbers[start + Fact.tag] = EDGE;
        numbers[start + Fact.spelling] = NO_WORD;
      } else {
        const word = words[position];
        numbers[start + Fact.tag] = tags[position];
        numbers[start + Fact.spelling] = word.foldedId;
        numbers[start + Fact.firstLetter] = word.firstLetter;
        numbers[start + Fact.lastLetter] = word.lastLetter;
      }
    }
  }

  start(position: number): number {
    return (position + MARGIN) * FACTS;
  }

  setTag(position: number, tag: number): void {
    this.numbers[this.start(position) + Fact.tag] = tag;
  }
}
