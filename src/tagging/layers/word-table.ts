import type { TaggedSentence } from '../../corpus/sentence';
import { hashText } from '../tables/hash';
import type { LayerDefinition } from './predictor';
import { spellingOf, type LayerWord, type Spelling } from './words';

/** Turns sentences into words that hold their values in the layers that are on. */
export class WordTable {
  private readonly byForm = new Map<string, { spelling: Spelling; words: LayerWord[] }>();
  private readonly normalised = new Map<LayerDefinition, Map<string, string>>();

  constructor(
    private readonly layers: readonly LayerDefinition[],
    private readonly lowerCase: (text: string) => string,
  ) {}

  /** New words, which the caller may change. */
  read({ forms, tags, layers }: TaggedSentence): LayerWord[] {
    return forms.map((form, at) => {
      const word = this.bare(form, tags[at]);
      for (const layer of this.layers) word[layer.name] = this.normal(layer, layers?.[layer.name]?.[at]);
      return word;
    });
  }

  /** Words to learn from, the same object wherever they are alike. A word without a tag has no values. */
  intern(sentence: TaggedSentence): LayerWord[] {
    return this.read(sentence).map((word) => {
      if (word.tag === '') return this.bare(word.spelling.form, '');
      const { words } = this.entryOf(word.spelling.form);
      const same = words.find(
        (other) => other.tag === word.tag && this.layers.every(({ name }) => other[name] === word[name]),
      );
      if (!same) words.push(word);
      return same ?? word;
    });
  }

  /** A word with no values. */
  bare(form: string, tag: string): LayerWord {
    const { spelling } = this.entryOf(form);
    return { spelling, tag, tagHash: hashText(tag), lemma: undefined, features: undefined, gloss: undefined };
  }

  private entryOf(form: string): { spelling: Spelling; words: LayerWord[] } {
    let entry = this.byForm.get(form);
    if (!entry) this.byForm.set(form, (entry = { spelling: spellingOf(form, this.lowerCase), words: [] }));
    return entry;
  }

  private normal(layer: LayerDefinition, value: string | undefined): string | undefined {
    if (value === undefined || !layer.normalise) return value;
    let known = this.normalised.get(layer);
    if (!known) this.normalised.set(layer, (known = new Map<string, string>()));
    let normal = known.get(value);
    if (normal === undefined) known.set(value, (normal = layer.normalise(value)));
    return normal;
  }
}
