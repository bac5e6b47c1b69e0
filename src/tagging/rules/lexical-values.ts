import type { Feature } from '../../corpus/rule';
import type { Knowledge } from '../knowledge';
import type { Word } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';
import { Interner } from '../tables/interner';
import { Postings, type SlotValues } from './slot-values';
import { cutsOf, isReduplicated, spellingsOf } from './spelling';
import type { Slot } from './templates';
import type { Worksheet } from './worksheet';

/** A neighbour rarer than this makes a rule that would hardly ever match again. */
const FREQUENT_NEIGHBOUR = 10;
const SHORTEST_INFIX = 2;

/** One slot's values for every word: those of word number `n` lie from `starts[n]` to `starts[n + 1]`. */
interface Column {
  starts: number[];
  values: number[];
  postings?: Postings;
}

function addTo<Key>(lists: Map<Key, string[]>, key: Key, value: string): void {
  lists.get(key)?.push(value);
}

/** The affixes, letters and usual neighbours of each unknown word. They never change, so each is worked out once. */
export class LexicalValues implements SlotValues {
  readonly tokens: readonly number[];
  private readonly names = new Interner();
  private readonly columns = new Map<Slot, Column>();
  private readonly words: Word[] = [];
  /** By token: its word's place in `words`. */
  private readonly wordNumbers: Int32Array;

  constructor(
    sheet: Worksheet,
    private readonly knowledge: Knowledge,
  ) {
    this.tokens = sheet.unknownTokens;
    this.wordNumbers = new Int32Array(sheet.gold.length);
    const numbers = new Map<Word, number>();
    for (const token of this.tokens) {
      const word = sheet.words[token] as Word;
      if (!numbers.has(word)) numbers.set(word, this.words.push(word) - 1);
      this.wordNumbers[token] = numbers.get(word) as number;
    }
  }

  read(slot: Slot, token: number, values: number[]): number {
    const column = this.column(slot);
    const start = column.starts[this.wordNumbers[token]];
    const count = column.starts[this.wordNumbers[token] + 1] - start;
    for (let at = 0; at < count; at++) values[at] = column.values[start + at];
    return count;
  }

  name(_slot: Slot, value: number): string {
    return this.names.names[value];
  }

  candidates(slot: Slot, value: number): Iterable<number> {
    const column = this.column(slot);
    if (!column.postings) {
      const entries: number[] = [];
      const values: number[] = [];
      for (const token of this.tokens) {
        for (let at = this.read(slot, token, values) - 1; at >= 0; at--) entries.push(values[at], token);
      }
      column.postings = new Postings(entries, this.names.size);
    }
    return column.postings.of(value);
  }

  private column(slot: Slot): Column {
    let column = this.columns.get(slot);
    if (column) return column;
    column = { starts: [0], values: [] };
    const valuesOf = this.reader(slot);
    for (const word of this.words) {
      const start = column.values.length;
      for (const name of valuesOf(word)) {
        const value = this.names.intern(name);
        if (!column.values.includes(value, start)) column.values.push(value);
      }
      column.starts.push(column.values.length);
    }
    this.columns.set(slot, column);
    return column;
  }

  private reader({ feature, longest = Infinity }: Slot): (word: Word) => string[] {
    if (feature === 'reduplicated') return (word) => (isReduplicated(word) ? [''] : []);
    if (feature === 'seenAfter' || feature === 'seenBefore') return this.neighbourReader(feature);
    const limit = Math.min(longest, this.knowledge.setup.settings.affixLength);
    const read = this.spellingReader(feature, limit);
    return (word) => (word.capitalised ? spellingsOf(word).flatMap(read) : read(word.key));
  }

  private spellingReader(feature: Feature, limit: number): (text: string) => string[] {
    const { lexicon } = this.knowledge;
    switch (feature) {
      case 'prefix':
        return (text) => prefixesOf(text, limit);
      case 'suffix':
        return (text) => suffixesOf(text, limit);
      case 'deletePrefix':
        return (text) => prefixesOf(text, limit).filter((prefix) => lexicon.hasKey(text.slice(prefix.length)));
      case 'deleteSuffix':
        return (text) => suffixesOf(text, limit).filter((suffix) => lexicon.hasKey(text.slice(0, -suffix.length)));
      case 'addPrefix':
      case 'addSuffix':
        return this.extensionReader(feature, limit);
      case 'infix':
        return (text) => infixesOf(text, limit);
      default:
        return (text) => [...text];
    }
  }

  private extensionReader(feature: 'addPrefix' | 'addSuffix', limit: number): (text: string) => string[] {
    const extensions = new Map(this.words.flatMap(spellingsOf).map((text): [string, string[]] => [text, []]));
    for (const key of this.knowledge.lexicon.keys()) {
      if (feature === 'addPrefix') {
        for (const prefix of prefixesOf(key, limit)) addTo(extensions, key.slice(prefix.length), prefix);
      } else {
        for (const suffix of suffixesOf(key, limit)) addTo(extensions, key.slice(0, -suffix.length), suffix);
      }
    }
    return (text) => extensions.get(text) ?? [];
  }

  private neighbourReader(feature: 'seenAfter' | 'seenBefore'): (word: Word) => string[] {
    const { pairs, lexicon, vocabulary } = this.knowledge;
    const neighbours = new Map(this.words.map((word): [number, string[]] => [word.keyId, []]));
    const all = pairs.all();
    const side = feature === 'seenAfter' ? 0 : 1;
    for (let at = 0; at < all.length; at += 2) {
      const neighbour = all[at + side];
      if (neighbour === NO_WORD || lexicon.byKey.total(neighbour) < FREQUENT_NEIGHBOUR) continue;
      addTo(neighbours, all[at + 1 - side], vocabulary.spellings.names[neighbour]);
    }
    return (word) => neighbours.get(word.keyId) ?? [];
  }
}

function prefixesOf(text: string, limit: number): string[] {
  const cuts = cutsOf(text);
  const prefixes: string[] = [];
  for (let length = 1; length <= limit && length < cuts.length; length++) prefixes.push(text.slice(0, cuts[length]));
  return prefixes;
}

function suffixesOf(text: string, limit: number): string[] {
  const cuts = cutsOf(text);
  const suffixes: string[] = [];
  for (let length = 1; length <= limit && length < cuts.length; length++) {
    suffixes.push(text.slice(cuts[cuts.length - 1 - length]));
  }
  return suffixes;
}

function infixesOf(text: string, limit: number): string[] {
  const cuts = cutsOf(text);
  const infixes: string[] = [];
  for (let length = SHORTEST_INFIX; length <= limit; length++) {
    for (let start = 1; start + length < cuts.length - 1; start++) {
      infixes.push(text.slice(cuts[start], cuts[start + length]));
    }
  }
  return infixes;
}
