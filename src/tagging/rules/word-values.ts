import type { Statistics } from '../statistics';
import type { Word } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';
import { groupedByKey, ListWriter, type Lists } from '../tables/lists';
import { Substrings } from '../tables/substrings';
import { MOST_VALUES } from './slot-values';
import { isReduplicated, letterAfter, letterBefore, spellingsOf } from './spelling';
import type { Slot } from './templates';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

/** A neighbour rarer than this makes a rule that would hardly ever match again. */
const FREQUENT_NEIGHBOUR = 10;
const SHORTEST_INFIX = 2;

/** Writes the start and the end of each piece of at most `limit` letters into `bounds`, and returns how much it wrote. */
type Cutter = (text: string, limit: number, bounds: number[]) => number;

const prefixes: Cutter = (text, limit, bounds) => {
  let size = 0;
  for (let end = 0; size < limit * 2 && end < text.length;) {
    bounds[size++] = 0;
    bounds[size++] = end = letterAfter(text, end);
  }
  return size;
};

const suffixes: Cutter = (text, limit, bounds) => {
  let size = 0;
  for (let start = text.length; size < limit * 2 && start > 0;) {
    bounds[size++] = start = letterBefore(text, start);
    bounds[size++] = text.length;
  }
  return size;
};

const infixes: Cutter = (text, limit, bounds) => {
  let size = 0;
  for (let start = letterAfter(text, 0); start < text.length; start = letterAfter(text, start)) {
    for (let length = 1, end = letterAfter(text, start); length <= limit && end < text.length; length++) {
      if (length >= SHORTEST_INFIX) {
        bounds[size++] = start;
        bounds[size++] = end;
      }
      end = letterAfter(text, end);
    }
  }
  return size;
};

const letters: Cutter = (text, _limit, bounds) => {
  let size = 0;
  for (let start = 0; start < text.length;) {
    bounds[size++] = start;
    bounds[size++] = start = letterAfter(text, start);
  }
  return size;
};

/** The number of what is left of the text without the affix from `start` to `end`. */
function findRest(among: Substrings, text: string, start: number, end: number): number {
  return among.find(text, start === 0 ? end : 0, start === 0 ? text.length : start);
}

function numbered(texts: readonly string[]): Substrings {
  const numbers = new Substrings(texts.length);
  for (let at = 0; at < texts.length; at++) numbers.intern(texts[at]);
  return numbers;
}

/** Lists, for each of a set of words, the values that make a lexical slot true of it. */
export class WordValues {
  /** Numbers the values. */
  readonly names: Substrings;
  /** Those of each word. */
  private readonly spellings: string[][];
  private readonly ownSpellings: Substrings;
  private readonly knownKeys: string[];
  private readonly knownSpellings: Substrings;
  private readonly bounds = [0];

  constructor(
    private readonly words: readonly Word[],
    private readonly statistics: Statistics,
  ) {
    this.names = new Substrings(words.length * 6);
    this.spellings = words.map(spellingsOf);
    this.ownSpellings = numbered(this.spellings.flat());
    this.knownKeys = statistics.lexicon.keys();
    this.knownSpellings = numbered(this.knownKeys);
  }

  listsFor({ feature, longest = Infinity }: Slot): Lists {
    const limit = Math.min(longest, this.statistics.setup.settings.affixLength);
    switch (feature) {
      case 'prefix':
      case 'deletePrefix':
        return this.pieces(prefixes, limit, feature === 'deletePrefix');
      case 'suffix':
      case 'deleteSuffix':
        return this.pieces(suffixes, limit, feature === 'deleteSuffix');
      case 'addPrefix':
        return this.makingKnownWord(prefixes, limit);
      case 'addSuffix':
        return this.makingKnownWord(suffixes, limit);
      case 'infix':
        return this.pieces(infixes, limit, false);
      case 'seenAfter':
      case 'seenBefore':
        return this.neighbours(feature === 'seenAfter' ? 0 : 1);
      case 'reduplicated':
        return this.listed((word, writer) => isReduplicated(word) && writer.add(this.names.intern('')));
      default:
        return this.pieces(letters, limit, false);
    }
  }

  private listed(write: (word: Word, writer: ListWriter, index: number) => unknown): Lists {
    const writer = new ListWriter(this.words.length, MOST_VALUES);
    this.words.forEach((word, index) => {
      write(word, writer, index);
      writer.close();
    });
    return writer.lists;
  }

  private pieces(cut: Cutter, limit: number, mustLeaveKnownWord: boolean): Lists {
    const { bounds, names, knownSpellings, spellings } = this;
    return this.listed((_, writer, index) => {
      for (let spelling = 0; spelling < spellings[index].length; spelling++) {
        const text = spellings[index][spelling];
        for (let at = 0, size = cut(text, limit, bounds); at < size; at += 2) {
          if (mustLeaveKnownWord && findRest(knownSpellings, text, bounds[at], bounds[at + 1]) < 0) continue;
          writer.add(names.intern(text, bounds[at], bounds[at + 1]));
        }
      }
    });
  }

  private makingKnownWord(cut: Cutter, limit: number): Lists {
    const { bounds, names, ownSpellings } = this;
    const pairs: number[] = [];
    this.knownKeys.forEach((key) => {
      for (let at = 0, size = cut(key, limit, bounds); at < size; at += 2) {
        const rest = findRest(ownSpellings, key, bounds[at], bounds[at + 1]);
        if (rest >= 0) pairs.push(rest, names.intern(key, bounds[at], bounds[at + 1]));
      }
    });
    const additions = groupedByKey(pairs, ownSpellings.size);
    return this.listed((_, writer, index) => {
      for (const text of this.spellings[index]) writer.addList(additions, ownSpellings.find(text));
    });
  }

  /** `side` is the neighbour's place in a pair. */
  private neighbours(side: 0 | 1): Lists {
    const { lexicon, vocabulary } = this.statistics;
    const { spellings } = vocabulary;
    const isWanted = new Uint8Array(spellings.size);
    this.words.forEach(({ keyId }) => (isWanted[keyId] = 1));
    const pairs: number[] = [];
    const all = this.statistics.pairs.all();
    for (let at = 0; at < all.length; at += 2) {
      const own = all[at + 1 - side];
      const neighbour = all[at + side];
      if (own === NO_WORD || !isWanted[own] || lexicon.byKey.total(neighbour) < FREQUENT_NEIGHBOUR) continue;
      pairs.push(own, this.names.intern(spellings.name(neighbour)));
    }
    const neighbours = groupedByKey(pairs, spellings.size);
    return this.listed(({ keyId }, writer) => writer.addList(neighbours, keyId));
  }
}
