import { InputError, type Progress } from '../../corpus/problem';
import type { WriteOptions } from '../../formats/types';
import { EXTENSIONS, writeCorpus, writeSplit } from '../../formats/write';
import type { Patch } from '../../project/patch';
import type { StoredSentence } from '../../project/stored-sentence';
import type { TextRole } from '../../project/text';
import { withPatches, type StoredSnapshot } from '../../storage/mirror';
import { writeProjectFile } from '../../project/project-file';
import type { OutputFile } from './files';
import { mirrorOf, type InProject } from './project';
import { taggerOf } from './relearn';

interface Rescue extends InProject {
  /** Edits that the page could not store. */
  unsaved: Patch[];
}

export interface Exported {
  file: OutputFile;
  warnings: string[];
}

/** The project with the page's unsaved edits; from this worker's memory if the database has failed. */
async function rescue({ projectId, unsaved }: Rescue): Promise<{ snapshot: StoredSnapshot; warnings: string[] }> {
  const mirror = mirrorOf(projectId);
  try {
    return { snapshot: withPatches(await mirror.current(), unsaved), warnings: [] };
  } catch (error) {
    if (!mirror.latest) throw error;
    const warning =
      'The browser’s storage could not be read, so this file was made from memory. Check your last few edits in it.';
    return { snapshot: withPatches(mirror.latest, unsaved), warnings: [warning] };
  }
}

export async function backUp(input: Rescue): Promise<Exported & { work: number }> {
  const { snapshot, warnings } = await rescue(input);
  const { project, parts, texts, sentences } = snapshot;
  const savedAt = Date.now();
  const bytes = writeProjectFile({
    purpose: 'backup',
    projectId: project.id,
    savedAt,
    by: '',
    parts,
    texts,
    sentences,
  });
  const day = new Date(savedAt).toLocaleDateString('sv');
  return { file: { name: `${parts.name} ${day}.brillig`, bytes }, warnings, work: project.work };
}

export interface ExportChoices extends Omit<WriteOptions, 'tagset'> {
  /** Empty for the whole project. */
  textId: string;
  approvedOnly: boolean;
  /** Percentages for train, dev and test files. */
  shares?: [number, number, number];
}

/** Gives each unapproved token the tag that the table would show. */
async function withSuggestions(
  snapshot: StoredSnapshot,
  sentences: StoredSentence[],
  progress: Progress,
): Promise<StoredSentence[]> {
  const suggester = await taggerOf(snapshot);
  return sentences.map((sentence, index) => {
    progress(index / sentences.length);
    if (sentence.tokens.every(({ origin }) => origin === 'linguist' || origin === 'draft')) return sentence;
    const tags = suggester.tagger.tag(suggester.toTag(sentence));
    const tokens = sentence.tokens.map((token, at) =>
      token.origin === 'draft' ? token : { ...token, tag: tags[at], origin: token.origin ?? ('draft' as const) },
    );
    return { ...sentence, tokens };
  });
}

export async function exportCorpus(input: Rescue & { choices: ExportChoices }, progress: Progress): Promise<Exported> {
  const { textId, approvedOnly, shares, ...format } = input.choices;
  const { snapshot, warnings } = await rescue(input);
  const chosen = snapshot.sentences.filter(
    (sentence) => (!textId || sentence.textId === textId) && (sentence.approved || !approvedOnly),
  );
  if (chosen.length === 0) throw new InputError(`There are no ${approvedOnly ? 'approved ' : ''}sentences to export.`);
  const sentences =
    format.includeUnapproved && !approvedOnly ? await withSuggestions(snapshot, chosen, progress) : chosen;
  const name = snapshot.texts.find(({ id }) => id === textId)?.name ?? snapshot.parts.name;
  const options = { ...format, tagset: snapshot.parts.tagset };
  // A text that is exported alone is split whatever its role.
  const roles = new Map(snapshot.texts.map(({ id, role }) => [id, textId ? 'training' : role]));
  const inRole = (role: TextRole): StoredSentence[] =>
    sentences.filter((sentence) => roles.get(sentence.textId) === role);
  const written = await (shares
    ? writeSplit(inRole('training'), { ...options, name, shares, heldOut: inRole('held-out') })
    : writeCorpus(sentences, options));
  const file = { name: `${name}.${shares ? 'zip' : EXTENSIONS[format.format]}`, bytes: written.bytes };
  return { file, warnings: [...warnings, ...written.warnings] };
}
