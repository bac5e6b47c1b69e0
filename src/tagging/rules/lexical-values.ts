import type { Statistics } from '../statistics';
import type { Word } from '../lexicon/vocabulary';
import { Substrings } from '../tables/substrings';
import { Postings, type Occurrences, type SlotValues } from './slot-values';
import type { Slot, Template } from './templates';
import { WordReaders, type Report } from './word-readers';
import type { FlatCorpus } from './flat-corpus';

/** Only a freak of a word has more values in one slot, and the rest are ignored. */
const MOST_VALUES = 1024;

/** One slot's values for every word: those of word number `n` lie from `starts[n]` to `starts[n + 1]`. */
interface Column {
  starts: number[];
  values: number[];
  postings?: Postings;
}

/** The affixes, letters and usual neighbours of each unknown word. They never change, so each is worked out once. */
export class LexicalValues implements SlotValues {
  readonly tokens: readonly number[];
  readonly mostValues = MOST_VALUES;
  private readonly names: Substrings;
  private readonly columns = new Map<Slot, Column>();
  private readonly words: Word[] = [];
  /** By token: its word's place in `words`. */
  private readonly wordNumbers: Int32Array;

  constructor(corpus: FlatCorpus, statistics: Statistics, templates: readonly Template[], threshold: number) {
    this.tokens = corpus.unknownTokens;
    this.wordNumbers = new Int32Array(corpus.gold.length);
    const numbers = new Int32Array(statistics.vocabulary.words.length).fill(-1);
    const frequencies: number[] = [];
    for (const token of this.tokens) {
      const word = corpus.words[token] as Word;
      if (numbers[word.id] < 0) numbers[word.id] = this.words.push(word) - 1;
      const number = (this.wordNumbers[token] = numbers[word.id]);
      frequencies[number] = (frequencies.at(number) ?? 0) + 1;
    }
    this.names = new Substrings(this.words.length * 8);
    const readers = new WordReaders(this.words, statistics);
    for (const slot of templates.flatMap(({ slots }) => slots)) {
      this.columns.set(slot, this.withoutRare(this.columnOf(slot, readers), frequencies, threshold));
    }
  }

  read(slot: Slot, token: number, values: Int32Array): number {
    const column = this.columns.get(slot) as Column;
    const start = column.starts[this.wordNumbers[token]];
    const count = column.starts[this.wordNumbers[token] + 1] - start;
    for (let at = 0; at < count; at++) values[at] = column.values[start + at];
    return count;
  }

  name(_slot: Slot, value: number): string {
    return this.names.name(value);
  }

  occurrences(slot: Slot, value: number): Occurrences {
    const column = this.columns.get(slot) as Column;
    column.postings ??= new Postings(this.names.size, (report) => {
      for (const token of this.tokens) {
        const word = this.wordNumbers[token];
        for (let at = column.starts[word]; at < column.starts[word + 1]; at++) report(column.values[at], token);
      }
    });
    return { positions: column.postings.of(value), offsets: slot.offsets };
  }

  private columnOf(slot: Slot, readers: WordReaders): Column {
    const starts = [0];
    const values: number[] = [];
    const report: Report = (text, start, end) => {
      const first = starts[starts.length - 1];
      if (values.length - first === MOST_VALUES) return;
      const value = this.names.intern(text, start, end);
      if (!values.includes(value, first)) values.push(value);
    };
    const read = readers.readerFor(slot);
    for (const word of this.words) {
      read(word, report);
      starts.push(values.length);
    }
    return { starts, values };
  }

  /** A value that fewer than `threshold` tokens have cannot make a rule, and most values are such. */
  private withoutRare({ starts, values }: Column, frequencies: readonly number[], threshold: number): Column {
    const tokenCounts = new Int32Array(this.names.size);
    frequencies.forEach((frequency, word) => {
      for (let at = starts[word]; at < starts[word + 1]; at++) tokenCounts[values[at]] += frequency;
    });
    const kept: Column = { starts: [0], values: [] };
    for (let word = 0; word < frequencies.length; word++) {
      for (let at = starts[word]; at < starts[word + 1]; at++) {
        if (tokenCounts[values[at]] >= threshold) kept.values.push(values[at]);
      }
      kept.starts.push(kept.values.length);
    }
    return kept;
  }
}
