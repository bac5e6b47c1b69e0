import { formsOf, toTagged, type Sentence } from '../corpus/sentence';
import type { TrainingData } from '../tagging/tagger';
import { sentencesIn, type Snapshot } from './snapshot';

/** Approved sentences are learned from. The others count as untagged text. */
export function trainingDataOf(sentences: readonly Sentence[]): TrainingData {
  return {
    goal: sentences.filter(({ approved }) => approved).map(toTagged),
    untagged: sentences.filter(({ approved }) => !approved).map(formsOf),
  };
}

/** All that a project's tagger learns from. Its own goal corpus comes first, so that indexes into it stay good. */
export function trainingData(snapshot: Snapshot): TrainingData {
  const own = trainingDataOf(sentencesIn(snapshot, 'training'));
  return { ...own, goal: [...own.goal, ...snapshot.parts.borrowed] };
}
