import { InputError, type Progress } from '../corpus/problem';
import { zipFiles } from '../formats/bytes/zip';
import { safeFileName } from '../formats/file-name';
import { formatNamed } from '../formats/list';
import type { TextPart, WriteOptions } from '../formats/types';
import { EXTENSIONS, writeCorpus, writeSplit, type SplitOptions } from '../formats/write';
import { extraFiles, type ExtraChoices } from './export-extras';
import { writeSpliced, type Prepare, type WrittenFiles } from './export-spliced';
import { fillSuggestions, type Suggestions } from './fill-suggestions';
import type { Exported } from './output-file';
import { sentencesIn, type Snapshot } from './snapshot';
import type { StoredSentence } from './stored-sentence';
import { exportedTexts } from './text';

export interface ExportChoices extends Omit<WriteOptions, 'tagset' | 'source' | 'texts'>, ExtraChoices {
  /** Empty for the whole project. */
  textId: string;
  approvedOnly: boolean;
  /** Percentages for train, dev and test files. */
  shares?: [number, number, number];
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

async function writeWhole(
  snapshot: Snapshot,
  name: string,
  options: WriteOptions,
  prepare: Prepare,
): Promise<WrittenFiles> {
  const { sentences } = snapshot;
  const texts = textParts(snapshot, sentences);
  const { bytes, warnings } = await writeCorpus(await prepare(sentences), { ...options, texts });
  return { files: new Map([[safeFileName(`${name}.${EXTENSIONS[options.format]}`), bytes]]), sentences, warnings };
}

/** Held-out texts join the test file. A text that is exported alone is split whatever its role. */
async function writeParts(
  snapshot: Snapshot,
  isOneText: boolean,
  options: SplitOptions,
  prepare: Prepare,
): Promise<WrittenFiles> {
  const [training, heldOut] = isOneText
    ? [snapshot.sentences, []]
    : [sentencesIn(snapshot, 'training'), sentencesIn(snapshot, 'held-out')];
  const written = await writeSplit(await prepare(training), { ...options, heldOut: await prepare(heldOut) });
  return { ...written, sentences: training.concat(heldOut) };
}

async function writeFiles(
  project: Snapshot,
  name: string,
  { textId, approvedOnly, shares, ...format }: ExportChoices,
  prepare: Prepare,
): Promise<WrittenFiles> {
  const options = { ...format, tagset: project.parts.tagset };
  const texts = exportedTexts(project.texts, textId);
  const nothing = (): never => {
    throw new InputError(`There are no ${approvedOnly ? 'approved ' : ''}sentences to export.`);
  };
  if (formatNamed(format.format).splices && !shares) {
    const written = await writeSpliced(project, { texts, approvedOnly }, options, prepare);
    return written.files.size > 0 ? written : nothing();
  }
  const textIds = new Set(texts.map(({ id }) => id));
  const sentences = project.sentences.filter((each) => textIds.has(each.textId) && (each.approved || !approvedOnly));
  if (sentences.length === 0) return nothing();
  const chosen = { ...project, sentences };
  return shares
    ? writeParts(chosen, textId !== '', { ...options, name, shares }, prepare)
    : writeWhole(chosen, name, options, prepare);
}

/** One file, or an archive. `loadTagger` is called only if suggestions are to be written. */
export async function exportCorpusFile(
  project: Snapshot,
  choices: ExportChoices & { exportedAt: number },
  loadTagger: () => Promise<Suggestions>,
  progress?: Progress,
): Promise<Exported> {
  const { textId, approvedOnly, includeUnapproved: isFilled = false } = choices;
  let tagger: Suggestions | undefined;
  const prepare: Prepare = async (sentences) =>
    isFilled && !approvedOnly ? fillSuggestions(sentences, (tagger ??= await loadTagger()), progress) : sentences;
  const name = project.texts.find(({ id }) => id === textId)?.name ?? project.parts.name;
  const { files, sentences, warnings } = await writeFiles(project, name, choices, prepare);

  const [[firstName, bytes]] = files;

  const facts = { ...choices, isFilled, format: formatNamed(choices.format).label, files: [...files.keys()] };
  const extras = extraFiles(project, sentences, facts);
  const isOneFile = files.size === 1 && !choices.shares;
  if (isOneFile && extras.length === 0) return { file: { name: firstName, bytes }, warnings };
  const archiveName = isOneFile ? firstName.replace(/(\.\w+)?$/, '.zip') : `${name}.zip`;
  return { file: { name: archiveName, bytes: zipFiles([...files, ...extras]) }, warnings };
}
