import { isPartlyChecked, toChecked, hasCheckedWords } from '../corpus/checked';
import { formsOf, toTagged, type Sentence } from '../corpus/sentence';
import type { TrainingData } from '../tagging/tagger';
import { sentencesIn, type Snapshot } from './snapshot';

type Labelled = Required<Pick<TrainingData, 'goal' | 'partial'>>;

/** Approved sentences and checked words are learned from. The rest counts as untagged text. */
export function trainingDataOf(sentences: readonly Sentence[]): Labelled & { untagged: string[][] } {
  return {
    goal: sentences.filter(({ approved }) => approved).map(toTagged),
    partial: sentences.filter(isPartlyChecked).map(toChecked),
    untagged: sentences.filter((sentence) => !hasCheckedWords(sentence)).map(formsOf),
  };
}

/** With a colleague's sentences. The project's own come first, so that indexes into them stay good. */
export function withBorrowed({ goal, partial }: Labelled, snapshot: Snapshot): Labelled {
  // A text that the colleague kept back at first may have been sent since, and be held out here.
  const heldOut = new Set(sentencesIn(snapshot, 'held-out').map((sentence) => formsOf(sentence).join('\t')));
  const borrowed = snapshot.parts.borrowed.filter(({ forms }) => !heldOut.has(forms.join('\t')));
  return {
    goal: [...goal, ...borrowed.filter(({ tags }) => !tags.includes(''))],
    partial: [...partial, ...borrowed.filter(({ tags }) => tags.includes(''))],
  };
}

/** All that a project's tagger learns from. */
export function trainingData(snapshot: Snapshot): TrainingData {
  const own = trainingDataOf(sentencesIn(snapshot, 'training'));
  const untagged = [...own.untagged, ...sentencesIn(snapshot, 'reference').map(formsOf)];
  return { ...withBorrowed(own, snapshot), untagged };
}
