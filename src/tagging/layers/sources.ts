import { joinFeatures, splitFeatures } from '../../corpus/features';
import { lookupKey } from '../../corpus/key';
import type { DictionaryEntry } from '../../corpus/word-lists';
import type { Analysis, Morphology } from '../morphology/morphology';
import type { Resources } from '../resources';
import { lemmaKey } from './casing';
import type { LayerWord } from './words';

const NONE: readonly never[] = [];

/** What the linguist's dictionary and the morphological analyser say of a word. */
export class Sources {
  private readonly entries = new Map<string, DictionaryEntry[]>();
  private readonly byLemma = new Map<string, DictionaryEntry[]>();
  private readonly lemmas = new Set<string>();

  constructor(
    resources: Resources,
    private readonly morphology: Morphology,
    private readonly lowerCase: (text: string) => string,
  ) {
    for (const entry of resources.dictionary) {
      const key = lowerCase(lookupKey(entry.word));
      const features = entry.features && joinFeatures(splitFeatures(entry.features));
      this.entries.set(key, [...this.allEntriesOf(key), { ...entry, features }]);
      const lemma = lowerCase(lookupKey(entry.lemma || entry.word));
      this.byLemma.set(lemma, [...(this.byLemma.get(lemma) ?? []), entry]);
      for (const tag of entry.tags) this.lemmas.add(`${tag}\t${lemmaKey(entry.lemma || entry.word)}`);
    }
  }

  /** The dictionary's entries for a folded spelling with a tag. */
  entriesOf(folded: string, tag: string): readonly DictionaryEntry[] {
    return this.entries.size === 0 ? NONE : this.allEntriesOf(folded).filter(({ tags }) => tags.includes(tag));
  }

  /** The entries of a lemma with a tag: its own, and then those of its other forms. */
  entriesOfLemma(lemma: string, tag: string): readonly DictionaryEntry[] {
    const folded = this.lowerCase(lookupKey(lemma));
    const forms = this.byLemma.get(folded)?.filter(({ tags }) => tags.includes(tag));
    return forms ? [...this.entriesOf(folded, tag), ...forms] : this.entriesOf(folded, tag);
  }

  allEntriesOf(folded: string): readonly DictionaryEntry[] {
    return this.entries.get(folded) ?? NONE;
  }

  /** Whether an entry with the tag has this lemma, or is this word and names no other. */
  listsLemma(key: string, tag: string): boolean {
    return this.lemmas.size > 0 && this.lemmas.has(`${tag}\t${key}`);
  }

  /** The analyses that agree with the word's tag. */
  analysesOf({ spelling, tag }: LayerWord): readonly Analysis[] {
    if (!this.morphology.hasTables) return NONE;
    return this.morphology.analyse(spelling.form).filter((analysis) => analysis.tag === tag);
  }
}
