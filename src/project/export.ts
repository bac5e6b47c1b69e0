import { InputError, type Progress } from '../corpus/problem';
import { formatNamed } from '../formats/list';
import type { WriteOptions } from '../formats/types';
import { EXTENSIONS, writeCorpus, writeSplit } from '../formats/write';
import { exportSpliced } from './export-spliced';
import { writeProjectFile } from './project-file';
import type { Snapshot } from './snapshot';
import type { StoredSentence } from './stored-sentence';
import type { TextRole } from './text';

export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}

export interface Exported {
  file: OutputFile;
  warnings: string[];
}

export interface ExportChoices extends Omit<WriteOptions, 'tagset' | 'source' | 'texts'> {
  /** Empty for the whole project. */
  textId: string;
  approvedOnly: boolean;
  /** Percentages for train, dev and test files. */
  shares?: [number, number, number];
}

/** The tags that the table would show for a sentence. */
export type SuggestTags = (sentence: StoredSentence) => string[];

export function backupFile(
  { parts, texts, sentences, sources }: Snapshot,
  projectId: string,
  savedAt: number,
  version?: number,
): OutputFile {
  const bytes = writeProjectFile(
    { purpose: 'backup', projectId, savedAt, by: '', parts, texts, sentences, sources },
    version,
  );
  const day = new Date(savedAt).toLocaleDateString('sv');
  return { name: `${parts.name} ${day}.brillig`, bytes };
}

function withSuggestions(sentences: StoredSentence[], suggest: SuggestTags, progress?: Progress): StoredSentence[] {
  return sentences.map((sentence, index) => {
    progress?.(index / sentences.length);
    if (sentence.tokens.every(({ origin }) => origin === 'linguist' || origin === 'draft')) return sentence;
    const tags = suggest(sentence);
    const tokens = sentence.tokens.map((token, at) =>
      token.origin === 'draft' ? token : { ...token, tag: tags[at], origin: token.origin ?? ('draft' as const) },
    );
    return { ...sentence, tokens };
  });
}

/** `loadTagger` is called only if suggestions are to be written. */
export async function exportCorpusFile(
  snapshot: Snapshot,
  { textId, approvedOnly, shares, ...format }: ExportChoices,
  loadTagger: () => Promise<SuggestTags>,
  progress?: Progress,
): Promise<Exported> {
  const options = { ...format, tagset: snapshot.parts.tagset };
  let suggest: SuggestTags | undefined;
  const prepare = async (sentences: StoredSentence[]): Promise<StoredSentence[]> =>
    format.includeUnapproved && !approvedOnly
      ? withSuggestions(sentences, (suggest ??= await loadTagger()), progress)
      : sentences;
  if (formatNamed(format.format).splices && !shares)
    return exportSpliced(snapshot, { textId, approvedOnly }, options, prepare);
  const chosen = snapshot.sentences.filter(
    (sentence) => (!textId || sentence.textId === textId) && (sentence.approved || !approvedOnly),
  );
  if (chosen.length === 0) throw new InputError(`There are no ${approvedOnly ? 'approved ' : ''}sentences to export.`);
  const sentences = await prepare(chosen);
  const name = snapshot.texts.find(({ id }) => id === textId)?.name ?? snapshot.parts.name;
  // A text that is exported alone is split whatever its role.
  const roles = new Map(snapshot.texts.map(({ id, role }) => [id, textId ? 'training' : role]));
  const inRole = (role: TextRole): StoredSentence[] =>
    sentences.filter((sentence) => roles.get(sentence.textId) === role);
  const written = await (shares
    ? writeSplit(inRole('training'), { ...options, name, shares, heldOut: inRole('held-out') })
    : writeCorpus(sentences, options));
  const file = { name: `${name}.${shares ? 'zip' : EXTENSIONS[format.format]}`, bytes: written.bytes };
  return { file, warnings: written.warnings };
}
