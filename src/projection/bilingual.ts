import { foldedKey } from '../corpus/key';
import type { AffixRule, BilingualEntry } from '../corpus/resources';

/** A shorter root turns up inside unrelated words. */
const SHORTEST_ROOT = 4;

/** Finds a word's translations, through its root when it is affixed. All its words are folded keys. */
export class BilingualDictionary {
  private readonly entries = new Map<string, string[]>();
  private readonly affixes: Pick<AffixRule, 'prefix' | 'suffix' | 'replacement'>[];
  private longestEntry = 0;

  constructor(entries: readonly BilingualEntry[], affixes: readonly AffixRule[]) {
    for (const { word, translations } of entries) {
      const key = foldedKey(word.trim());
      // Each word of a phrase is compared by itself, since a link joins single words.
      const words = translations.flatMap((phrase) => foldedKey(phrase).match(/\S+/g) ?? []);
      this.entries.set(key, [...new Set([...this.listed(key), ...words])]);
      this.longestEntry = Math.max(this.longestEntry, key.length);
    }
    this.affixes = affixes.map(({ prefix, suffix, replacement }) => ({
      prefix: foldedKey(prefix),
      suffix: foldedKey(suffix),
      replacement: foldedKey(replacement),
    }));
  }

  /** The translations of the word or phrase just as it stands. */
  listed(key: string): string[] {
    return this.entries.get(key) ?? [];
  }

  translations(key: string): string[] {
    if (this.entries.has(key)) return this.listed(key);
    const roots = this.affixes.length > 0 ? this.rootsByRule(key) : this.rootsInside(key);
    return [...new Set(roots.flatMap((root) => this.listed(root)))];
  }

  private rootsByRule(key: string): string[] {
    return this.affixes
      .filter(({ prefix, suffix }) => prefix.length + suffix.length <= key.length)
      .filter(({ prefix, suffix }) => key.startsWith(prefix) && key.endsWith(suffix))
      .map(({ prefix, suffix, replacement }) => key.slice(prefix.length, key.length - suffix.length) + replacement);
  }

  /** The longest listed words that stand inside the word. */
  private rootsInside(key: string): string[] {
    for (let length = Math.min(key.length - 1, this.longestEntry); length >= SHORTEST_ROOT; length--) {
      const parts = Array.from({ length: key.length - length + 1 }, (_, start) => key.slice(start, start + length));
      const roots = parts.filter((part) => this.entries.has(part));
      if (roots.length > 0) return roots;
    }
    return [];
  }
}
