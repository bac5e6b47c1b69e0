import { InputError, type Progress } from '../corpus/problem';
import { formatNamed } from '../formats/list';
import type { TextPart, WriteOptions } from '../formats/types';
import { EXTENSIONS, writeCorpus, writeSplit } from '../formats/write';
import { withExtras, type ExtraChoices } from './export-extras';
import { exportSpliced } from './export-spliced';
import { fillSuggestions, type Suggestions } from './fill-suggestions';
import { writeProjectFile } from './project-file';
import { inReadingOrder, type Snapshot } from './snapshot';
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

export interface ExportChoices extends Omit<WriteOptions, 'tagset' | 'source' | 'texts'>, ExtraChoices {
  /** Empty for the whole project. */
  textId: string;
  approvedOnly: boolean;
  /** Percentages for train, dev and test files. */
  shares?: [number, number, number];
}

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

/** The runs of sentences that belong to one text each. */
function textParts({ texts }: Snapshot, sentences: readonly StoredSentence[]): TextPart[] {
  const parts: TextPart[] = [];
  sentences.forEach(({ textId }, at) => {
    if (textId === sentences[at - 1]?.textId) parts[parts.length - 1].count++;
    else parts.push({ name: texts.find(({ id }) => id === textId)?.name, count: 1 });
  });
  return parts;
}

async function corpusFile(
  snapshot: Snapshot,
  { textId, approvedOnly, shares, ...format }: ExportChoices,
  loadTagger: () => Promise<Suggestions>,
  progress?: Progress,
): Promise<Exported> {
  const options = { ...format, tagset: snapshot.parts.tagset };
  let suggest: Suggestions | undefined;
  const prepare = async (sentences: StoredSentence[]): Promise<StoredSentence[]> =>
    format.includeUnapproved && !approvedOnly
      ? fillSuggestions(sentences, (suggest ??= await loadTagger()), progress)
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
    : writeCorpus(sentences, { ...options, texts: textParts(snapshot, sentences) }));
  const file = { name: `${name}.${shares ? 'zip' : EXTENSIONS[format.format]}`, bytes: written.bytes };
  return { file, warnings: written.warnings };
}

function withoutReferenceTexts(snapshot: Snapshot): Snapshot {
  const texts = snapshot.texts.filter(({ role }) => role !== 'reference');
  return { ...snapshot, texts, sentences: inReadingOrder(texts, snapshot.sentences) };
}

/** `loadTagger` is called only if suggestions are to be written. */
export async function exportCorpusFile(
  project: Snapshot,
  { withReadme, withNotes, exportedAt, ...choices }: ExportChoices & { exportedAt: number },
  loadTagger: () => Promise<Suggestions>,
  progress?: Progress,
): Promise<Exported> {
  const snapshot = choices.textId ? project : withoutReferenceTexts(project);
  const { file, warnings } = await corpusFile(snapshot, choices, loadTagger, progress);
  const { textId, approvedOnly, shares, format, includeUnapproved = false } = choices;
  const texts = snapshot.texts.filter(({ id, role }) =>
    textId ? id === textId : !shares || role === 'training' || role === 'held-out',
  );
  const textIds = new Set(texts.map(({ id }) => id));
  const sentences = snapshot.sentences.filter(
    (sentence) => textIds.has(sentence.textId) && (sentence.approved || !approvedOnly),
  );
  const extras = { withReadme, withNotes, exportedAt, format: formatNamed(format).label, isFilled: includeUnapproved };
  return { file: withExtras(file, snapshot, sentences, extras), warnings };
}
