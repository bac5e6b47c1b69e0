import type { Progress } from '../../corpus/problem';
import type { Word } from '../lexicon/vocabulary';
import type { Model } from '../model/model';
import type { Sections } from '../model/sections';
import type { Example } from '../statistics';
import type { InitialTagger, InitialTaggers } from './initial';
import type { MethodLabel, MethodName } from './labels';
import type { SentenceTagger } from './sentence-tagger';
import type { StagedTagger } from './staged-tagger';

export interface Training {
  /** It has the counts of `examples` and `partial`, and nothing else yet. */
  model: Model;
  initial: InitialTaggers;
  examples: readonly Example[];
  /** Their words were chosen for being doubtful, so rules learned from them would not know what they break. */
  partial: readonly Example[];
  untagged: readonly Word[][];
}

/** A way to tag. Every method has the model's counts; `train`, `save` and `load` are for what it learns besides. */
export interface Method<Name extends MethodName = MethodName> extends MethodLabel {
  name: Name;
  initial: InitialTagger;
  /** Its tags owe nothing to the HMM or the CRF, so no word classes are made for it. */
  ignoresClasses?: boolean;
  /** Adds what it learns to `training.model`. */
  train(training: Training, progress: Progress): void;
  save(model: Model): Sections;
  /** Adds to `model` what `save` wrote. */
  load(model: Model, sections: Sections): void;
  /** `staged` is the initial tagger followed by the model's rules. */
  createTagger(model: Model, staged: StagedTagger): SentenceTagger;
}
