import { learnKnownForms } from '../tokenizer/known-forms';
import { goalCorpus, type Snapshot } from './snapshot';

/** The forms that a new text keeps whole because the project has them so. `except` is a text that is to be split again. */
export function knownFormsOf(snapshot: Snapshot, except?: string): string[] {
  return learnKnownForms({
    sentences: goalCorpus(snapshot).flatMap(({ tokens, textId }) => (textId === except ? [] : [tokens])),
    dictionary: snapshot.parts.dictionary.map(({ word }) => word),
  });
}
