import { isPartlyChecked, toChecked } from '../corpus/checked';
import { formsOf, toTagged, type Sentence } from '../corpus/sentence';
import type { TrainingData } from '../tagging/tagger';
import { sentencesIn, type Snapshot } from './snapshot';

/** Approved sentences and checked words are learned from. The rest counts as untagged text. */
export function trainingDataOf(
  sentences: readonly Sentence[],
): Required<Pick<TrainingData, 'goal' | 'partial' | 'untagged'>> {
  return {
    goal: sentences.filter(({ approved }) => approved).map(toTagged),
    partial: sentences.filter(isPartlyChecked).map(toChecked),
    untagged: sentences.filter((sentence) => !sentence.approved && !isPartlyChecked(sentence)).map(formsOf),
  };
}

/** All that a project's tagger learns from. Its own goal corpus comes first, so that indexes into it stay good. */
export function trainingData(snapshot: Snapshot): TrainingData {
  const own = trainingDataOf(sentencesIn(snapshot, 'training'));
  const untagged = [...own.untagged, ...sentencesIn(snapshot, 'reference').map(formsOf)];
  return { ...own, untagged, goal: [...own.goal, ...snapshot.parts.borrowed] };
}
