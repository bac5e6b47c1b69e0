import type { Progress } from '../corpus/problem';
import { ModelTagger } from './model-tagger';
import { learnModel } from './model/learn';
import { readModel } from './model/read';
import type { Tagger, TaggerSetup, TrainingData } from './tagger';

/** The same data and setup always give the same tagger. */
export function trainTagger(data: TrainingData, setup: TaggerSetup, progress: Progress = () => undefined): Tagger {
  return new ModelTagger(learnModel(data, setup, progress));
}

/** Opens what `Tagger.save` wrote. Throws an InputError for a foreign, newer, cut-off or damaged file. */
export function loadTagger(bytes: Uint8Array): Tagger {
  return new ModelTagger(readModel(bytes));
}
