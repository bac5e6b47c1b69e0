import type { Progress } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import type { WordClasses } from '../tagging/classes/word-classes';
import { wordClassesOf } from '../tagging/model/learn';
import type { Tagger, TaggerSetup, TrainingData } from '../tagging/tagger';
import { trainTagger } from '../tagging/train';

const classesByData = new WeakMap<TrainingData, WordClasses | undefined>();

/** Every fold has the word classes of all the data, as the project's tagger does. They owe nothing to its tags. */
export function trainFold(
  data: TrainingData,
  goal: readonly TaggedSentence[],
  setup: TaggerSetup,
  progress?: Progress,
): Tagger {
  if (!classesByData.has(data)) classesByData.set(data, wordClassesOf(data, setup));
  const { partial, untagged } = data;
  return trainTagger({ goal, partial, untagged, classes: classesByData.get(data) }, setup, progress);
}
