import { foldedKey } from '../corpus/key';
import type { AffixRule, BilingualEntry } from '../corpus/word-lists';
import { Analyser } from '../tagging/morphology/analyser';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** A shorter root turns up inside unrelated words. */
const SHORTEST_ROOT = 4;

/** Finds a word's translations, through its root when it is affixed. All its words are folded keys. */
export class BilingualDictionary {
  private readonly entries = new Map<string, string[]>();
  private readonly analyser?: Analyser;
  private longestEntry = 0;

  constructor(entries: readonly BilingualEntry[], affixes: readonly AffixRule[]) {
    for (const { word, translations } of entries) {
      const key = foldedKey(word.trim());
      // Each word of a phrase is compared by itself, since a link joins single words.
      const words = translations.flatMap((phrase) => foldedKey(phrase).match(/\S+/g) ?? []);
      this.entries.set(key, [...new Set([...this.listed(key), ...words])]);
      this.longestEntry = Math.max(this.longestEntry, key.length);
    }
    // The dictionary's words are the roots here, so the analyser is asked only what each rule would leave.
    if (affixes.length > 0) this.analyser = new Analyser({ roots: [], affixes: [...affixes] });
  }

  /** The translations of the word or phrase just as it stands. */
  listed(key: string): string[] {
    return this.entries.get(key) ?? [];
  }

  translations(key: string): string[] {
    if (this.entries.has(key)) return this.listed(key);
    const roots = this.analyser?.attempts(key).map(({ root }) => foldedKey(root)) ?? this.rootsInside(key);
    return [...new Set(roots.flatMap((root) => this.listed(root)))];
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
