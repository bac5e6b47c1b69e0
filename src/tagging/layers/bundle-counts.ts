import { featureName, splitFeatures } from '../../corpus/features';
import { hashText } from '../tables/hash';
import type { Trained } from './predictor';
import type { Option } from './question';
import { Tally, type Counts } from './tally';
import type { LayerWord } from './words';

/** A word's features together. Its parts are the single features. */
export interface Bundle extends Option {
  text: string;
  /** For each part, the hash of its name: `Case` of `Case=Nom`. */
  names: number[];
}

interface OfTag {
  /** By folded form. */
  byForm: Tally<string, Bundle>;
  byLemma: Tally<string, Bundle>;
  /** Distinct forms, by the hash of each of their endings of two letters or more. */
  byEnding: Tally<number, Bundle>;
  /** The tag's bundles, kept until one comes or goes. Training examples share the list, so it is replaced and never changed. */
  list?: readonly Bundle[];
}

/** The feature bundles of the goal corpus. Counts are of tokens, unless they say otherwise. */
export class BundleCounts {
  readonly byTag = new Tally<string, Bundle>();
  /** By folded form, whatever the tag. */
  readonly byForm = new Tally<string, Bundle>();
  private readonly tags = new Map<string, OfTag>();
  private readonly bundles = new Map<string, Bundle>();

  constructor(private readonly names: Pick<Trained, 'parts' | 'wholes'>) {}

  add({ spelling, tag, lemma, features = '' }: LayerWord, amount: number): void {
    const bundle = this.bundle(features);
    const ofTag = this.of(tag);
    const uses = ofTag.byForm.add(spelling.folded, bundle, amount);
    if (uses === 0 || uses === amount) {
      const end = Math.min(spelling.suffixes.length, spelling.folded.length);
      for (let at = 1; at < end; at++) ofTag.byEnding.add(spelling.suffixes[at], bundle, Math.sign(amount));
    }
    if (lemma) ofTag.byLemma.add(lemma, bundle, amount);
    this.byForm.add(spelling.folded, bundle, amount);
    const count = this.byTag.add(tag, bundle, amount);
    if (count === 0 || count === amount) ofTag.list = undefined;
  }

  of(tag: string): OfTag {
    let ofTag = this.tags.get(tag);
    if (!ofTag) this.tags.set(tag, (ofTag = { byForm: new Tally(), byLemma: new Tally(), byEnding: new Tally() }));
    return ofTag;
  }

  bundlesOf(tag: string): readonly Bundle[] {
    return (this.of(tag).list ??= inOrder(this.byTag.of(tag)));
  }

  bundle(text: string): Bundle {
    let bundle = this.bundles.get(text);
    if (!bundle) {
      const features = splitFeatures(text);
      const parts = features.map((feature) => this.names.parts.intern(feature));
      const names = features.map((feature) => hashText(featureName(feature)));
      this.bundles.set(text, (bundle = { text, whole: this.names.wholes.intern(text), parts, names }));
    }
    return bundle;
  }
}

/** In an order that does not depend on when they were counted, so that ties fall alike after saving and loading. */
export function inOrder(counts: Counts<Bundle>): Bundle[] {
  return [...counts.keys()].sort((one, other) => one.whole - other.whole);
}
