import { DIMENSIONS } from '../classes/vectors';
import { Field, NO_ROW, VECTOR_SCALE, type ClassTable } from '../classes/word-classes';
import type { HmmOutput } from '../crf/facts';
import type { Lexicon } from '../lexicon/lexicon';
import type { Word } from '../lexicon/vocabulary';
import { EMPTY_HASH, extendHash, hashPair, hashText } from '../tables/hash';

// Model files hold weights by these inputs' numbers, so a change here is a change of the file format. The values were
// set by judgement, and checked on the dev files of the sets with raw text.

const HASHED_INPUTS = 2 ** 15;
/** The words up to this far away give their likely tags. The nearest also give their spelling and their vector. */
const REACH = 2;
const OWN = { affixLength: 4, tags: 1.5, vector: 2 };
const NEIGHBOUR = { affixLength: 2, tags: 1, vector: 1.2 };
const SPELLING_VALUE = 0.5;
const LEAST_TAG_SHARE = 0.05;

/** The hashed inputs come first, then the components of three vectors, then the tags of five words. */
export const FIRST_DENSE_INPUT = HASHED_INPUTS;
const FIRST_TAG_INPUT = FIRST_DENSE_INPUT + 3 * DIMENSIONS;
const Kind = { edge: 0, word: 1, casing: 2, prefix: 3, suffix: 4 };

/** The inputs of one token that are not zero. */
export interface Inputs {
  ids: number[];
  values: number[];
}

export interface InputSources {
  lexicon: Lexicon;
  classes: ClassTable;
  /** With the edge, as when the network was trained. */
  tagCount: number;
}

export function inputCount(tagCount: number): number {
  return FIRST_TAG_INPUT + (2 * REACH + 1) * tagCount;
}

function addHashed({ ids, values }: Inputs, kind: number, offset: number, value: number): void {
  ids.push(hashPair(hashPair(kind, offset), value) & (HASHED_INPUTS - 1));
  values.push(SPELLING_VALUE);
}

function addWord(inputs: Inputs, word: Word, offset: number, { lexicon, classes }: InputSources): void {
  const { folded } = word;
  const { affixLength, vector } = offset === 0 ? OWN : NEIGHBOUR;
  addHashed(inputs, Kind.word, offset, lexicon.frequency(word) > 0 ? hashText(folded) : 0);
  addHashed(inputs, Kind.casing, offset, word.casing);
  let [prefix, suffix] = [EMPTY_HASH, EMPTY_HASH];
  for (let length = 1; length <= affixLength && length <= folded.length; length++) {
    addHashed(inputs, Kind.prefix, offset, (prefix = extendHash(prefix, folded.charCodeAt(length - 1))));
    addHashed(inputs, Kind.suffix, offset, (suffix = extendHash(suffix, folded.charCodeAt(folded.length - length))));
  }
  const row = classes.rowOf(word);
  if (row === NO_ROW) return;
  for (let at = 0; at < DIMENSIONS; at++) {
    inputs.ids.push(FIRST_DENSE_INPUT + (offset + 1) * DIMENSIONS + at);
    inputs.values.push((classes.bytes[row + Field.vector + at] * vector) / VECTOR_SCALE);
  }
}

export function inputsAt({ words, columns }: HmmOutput, position: number, sources: InputSources): Inputs {
  const inputs: Inputs = { ids: [], values: [] };
  for (let offset = -REACH; offset <= REACH; offset++) {
    const near = position + offset;
    if (near < 0 || near >= words.length) {
      addHashed(inputs, Kind.edge, offset, 0);
      continue;
    }
    const { tags, weights } = columns[near];
    for (let at = 0; at < tags.length; at++) {
      if (weights[at] < LEAST_TAG_SHARE || tags[at] >= sources.tagCount) continue;
      inputs.ids.push(FIRST_TAG_INPUT + (offset + REACH) * sources.tagCount + tags[at]);
      inputs.values.push(weights[at] * (offset === 0 ? OWN : NEIGHBOUR).tags);
    }
    if (Math.abs(offset) <= 1) addWord(inputs, words[near], offset, sources);
  }
  return inputs;
}
