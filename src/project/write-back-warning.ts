import type { Sentence } from '../corpus/sentence';
import type { Text } from './text';

/** Why an edit will not reach the file that its text came from; nothing if it will. */
export function writeBackWarning(
  text: Text | undefined,
  before: readonly Sentence[],
  after: readonly Sentence[],
): string | undefined {
  if (!text?.source) return undefined;
  const tool = text.source.format === 'eaf' ? 'ELAN' : 'FieldWorks';
  const kept = 'It is kept here and in the other formats.';
  if (after.length === 0) return `The sentence is deleted here, but an export to ${tool} will still have it.`;
  if (before.length !== after.length) {
    return `This change will not go back to ${tool}, whose file keeps its own division into sentences. ${kept}`;
  }
  const [oldWords, newWords] = [before, after].map((sentences) =>
    sentences.flatMap(({ tokens }) => tokens).map(({ carried }) => carried?.place?.[1]),
  );
  // Where the file has only utterances, the words are written as they are here.
  if (oldWords.join() === newWords.join() || oldWords.every((word) => word === undefined)) return undefined;
  return `This change of words, and their tags, will not go back to ${tool}, which ties other values to each word. ${kept}`;
}
