import { isComplete } from '../../corpus/decisions';
import { findReference, findWord, type FoundWord } from '../../project/find';
import { shapeEvidence, type ShapeEvidence } from '../../project/similar-words';
import { listedSentences, sentencesIn } from '../../project/snapshot';
import type { StoredSentence, WordId } from '../../project/stored-sentence';
import { snapshotOf, type InProject } from './project';

/** `textId` is empty for all texts. */
type Sought = InProject & { textId: string; text: string };

async function sentencesOf({ projectId, textId }: Sought): Promise<readonly StoredSentence[]> {
  const sentences = listedSentences(await snapshotOf(projectId));
  return textId === '' ? sentences : sentences.filter((sentence) => sentence.textId === textId);
}

export async function nextUse(input: Sought & { from: WordId; step: 1 | -1 }): Promise<FoundWord | undefined> {
  return findWord(await sentencesOf(input), input.text, input.from, input.step);
}

export async function sentenceByReference(input: Sought): Promise<string | undefined> {
  return findReference(await sentencesOf(input), input.text);
}

/** The approved sentences that lack a value in a layer that is on. */
export async function incompleteSentences({ projectId }: InProject): Promise<string[]> {
  const snapshot = await snapshotOf(projectId);
  return listedSentences(snapshot)
    .filter((sentence) => sentence.approved && !isComplete(sentence, snapshot.parts.layers))
    .map(({ id }) => id);
}

export async function similarWords(
  input: InProject & { form: string; tag: string },
): Promise<ShapeEvidence | undefined> {
  return shapeEvidence(sentencesIn(await snapshotOf(input.projectId), 'training'), input.form, input.tag);
}
