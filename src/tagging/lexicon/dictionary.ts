import type { DictionaryEntry } from '../../corpus/word-lists';
import type { Tags } from './tags';
import { Casing, keyOf, type Word } from './vocabulary';
import { WordCache } from './word-cache';

const NONE: readonly number[] = [];

function byKey(entries: readonly DictionaryEntry[], tags: Tags): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const entry of entries) {
    const key = keyOf(entry.word);
    const ids = table.get(key) ?? [];
    for (const name of entry.tags) if (!ids.includes(tags.id(name))) ids.push(tags.id(name));
    table.set(key, ids);
  }
  return table;
}

/** The linguist's dictionary, and behind it an imported Brill lexicon, in which case matters as it does for Brill. */
export class Dictionary {
  private readonly own: Map<string, number[]>;
  private readonly imported: Map<string, number[]>;
  private readonly cache = new WordCache((word) => this.lookUp(word));

  constructor(own: readonly DictionaryEntry[], imported: readonly DictionaryEntry[], tags: Tags) {
    this.own = byKey(own, tags);
    this.imported = byKey(imported, tags);
  }

  get size(): number {
    return this.own.size + this.imported.size;
  }

  /** The likeliest tag first. */
  tagsOf(word: Word): readonly number[] {
    return this.size === 0 ? NONE : this.cache.get(word);
  }

  tagsOfKey(key: string): readonly number[] {
    if (this.size === 0) return NONE;
    return this.own.get(key) ?? this.imported.get(key) ?? NONE;
  }

  keys(): string[] {
    return [...this.own.keys(), ...this.imported.keys()];
  }

  private lookUp(word: Word): readonly number[] {
    const folded = word.casing === Casing.capital ? undefined : this.own.get(word.folded);
    return this.own.get(word.key) ?? folded ?? this.imported.get(word.key) ?? NONE;
  }
}
