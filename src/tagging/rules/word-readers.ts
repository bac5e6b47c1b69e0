import type { Statistics } from '../statistics';
import type { Word } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';
import { Substrings } from '../tables/substrings';
import { isReduplicated, letterAfter, letterBefore, spellingsOf } from './spelling';
import type { Slot } from './templates';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

/** A neighbour rarer than this makes a rule that would hardly ever match again. */
const FREQUENT_NEIGHBOUR = 10;
const SHORTEST_INFIX = 2;

/** Receives a value as a piece of a string. */
export type Report = (text: string, start: number, end: number) => void;
type TextReader = (text: string, report: Report) => void;
type WordReader = (word: Word, report: Report) => void;

function prefixes(limit: number): TextReader {
  return (text, report) => {
    for (let length = 0, end = 0; length < limit && end < text.length; length++)
      report(text, 0, (end = letterAfter(text, end)));
  };
}

function suffixes(limit: number): TextReader {
  return (text, report) => {
    for (let length = 0, start = text.length; length < limit && start > 0; length++) {
      report(text, (start = letterBefore(text, start)), text.length);
    }
  };
}

function infixes(limit: number): TextReader {
  return (text, report) => {
    for (let start = letterAfter(text, 0); start < text.length; start = letterAfter(text, start)) {
      for (let length = 1, end = letterAfter(text, start); length <= limit && end < text.length; length++) {
        if (length >= SHORTEST_INFIX) report(text, start, end);
        end = letterAfter(text, end);
      }
    }
  };
}

const letters: TextReader = (text, report) => {
  for (let start = 0; start < text.length;) report(text, start, (start = letterAfter(text, start)));
};

const reduplication: WordReader = (word, report) => {
  if (isReduplicated(word)) report('', 0, 0);
};

/** The number of what is left of the text without the affix from `start` to `end`. */
function findRest(among: Substrings, text: string, start: number, end: number): number {
  return start === 0 ? among.find(text, end) : among.find(text, 0, start);
}

/** Lists the values that make each lexical slot true of a word, for a given set of words. */
export class WordReaders {
  private knownSpellings?: Substrings;

  constructor(
    private readonly words: readonly Word[],
    private readonly statistics: Statistics,
  ) {}

  readerFor({ feature, longest = Infinity }: Slot): WordReader {
    if (feature === 'seenAfter' || feature === 'seenBefore') return this.neighbours(feature === 'seenAfter' ? 0 : 1);
    if (feature === 'reduplicated') return reduplication;
    const read = this.textReader(feature, Math.min(longest, this.statistics.setup.settings.affixLength));
    return (word, report) => {
      for (const text of spellingsOf(word)) read(text, report);
    };
  }

  private textReader(feature: Slot['feature'], limit: number): TextReader {
    switch (feature) {
      case 'prefix':
        return prefixes(limit);
      case 'suffix':
        return suffixes(limit);
      case 'deletePrefix':
        return this.leavingKnownWord(prefixes(limit));
      case 'deleteSuffix':
        return this.leavingKnownWord(suffixes(limit));
      case 'addPrefix':
        return this.makingKnownWord(prefixes(limit));
      case 'addSuffix':
        return this.makingKnownWord(suffixes(limit));
      case 'infix':
        return infixes(limit);
      default:
        return letters;
    }
  }

  private leavingKnownWord(affixes: TextReader): TextReader {
    const known = (this.knownSpellings ??= numbered(this.statistics.lexicon.keys()));
    return (text, report) =>
      affixes(text, (_, start, end) => {
        if (findRest(known, text, start, end) >= 0) report(text, start, end);
      });
  }

  private makingKnownWord(affixes: TextReader): TextReader {
    const spellings = numbered(this.words.flatMap(spellingsOf));
    const additions = new Map<number, string[]>();
    const note: Report = (key, start, end) => {
      const rest = findRest(spellings, key, start, end);
      if (rest >= 0) append(additions, rest, key.slice(start, end));
    };
    for (const key of this.statistics.lexicon.keys()) affixes(key, note);
    return (text, report) => additions.get(spellings.find(text))?.forEach((affix) => report(affix, 0, affix.length));
  }

  /** `side` is the neighbour's place in a pair. */
  private neighbours(side: 0 | 1): WordReader {
    const { pairs, lexicon, vocabulary } = this.statistics;
    const isWanted = new Uint8Array(vocabulary.spellings.size);
    for (const word of this.words) isWanted[word.keyId] = 1;
    const neighbours = new Map<number, string[]>();
    const all = pairs.all();
    for (let at = 0; at < all.length; at += 2) {
      const own = all[at + 1 - side];
      const neighbour = all[at + side];
      if (own === NO_WORD || !isWanted[own] || lexicon.byKey.total(neighbour) < FREQUENT_NEIGHBOUR) continue;
      append(neighbours, own, vocabulary.spellings.name(neighbour));
    }
    return (word, report) => neighbours.get(word.keyId)?.forEach((name) => report(name, 0, name.length));
  }
}

function numbered(texts: readonly string[]): Substrings {
  const numbers = new Substrings(texts.length);
  for (const text of texts) numbers.intern(text);
  return numbers;
}

function append(lists: Map<number, string[]>, key: number, value: string): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
