import type { Progress } from '../../corpus/problem';
import { runningText, toTagged } from '../../corpus/sentence';
import { writeBilingualDictionary } from '../../formats/lists/dictionary';
import type { ListFormat } from '../../formats/lists/list';
import { readCorpus } from '../../formats/read';
import { bitextPatch, type Bitext, type Line, type TagSource } from '../../project/bitext';
import { freeTranslationPatch } from '../../project/free-translations';
import type { OutputFile } from '../../project/output-file';
import type { Patch } from '../../project/patch';
import {
  bilingualDictionary,
  linkedPairs,
  projectTagsAgainPatch,
  projectionScores,
  type MethodScores,
} from '../../project/projection';
import type { ProjectionMethod } from '../../projection/project-tags';
import type { WordPair } from '../../projection/word-pairs';
import { commitUnlessChanged } from '../../storage/commit';
import { Mirror } from '../../storage/mirror';
import { newId } from '../../storage/rows';
import { DEFAULT_TOKENIZER_SETTINGS } from '../../tokenizer/settings';
import { inputFile } from './files';
import { snapshotOf, type InProject } from './project';
import { taggerOf } from './relearn';

export async function readLines({ file }: { file: File }): Promise<Line[]> {
  const tokenizer = { ...DEFAULT_TOKENIZER_SETTINGS, sentencePerLine: true };
  const { sentences, detected } = await readCorpus(await inputFile(file), { tokenizer });
  const isRaw = detected.format === 'text' || detected.format === 'docx';
  return sentences.map((sentence) => ({
    text: runningText(sentence.tokens),
    ...(!isRaw && { words: toTagged(sentence) }),
  }));
}

interface TranslatedInput extends InProject, Omit<Bitext, 'tagSource'> {
  tagSource: 'english' | 'file' | InProject;
}

async function loadTagSource(source: TranslatedInput['tagSource']): Promise<TagSource> {
  if (typeof source === 'string') return source;
  const other = await new Mirror(source.projectId).current();
  return { tagger: (await taggerOf(other)).tagger, parts: other.parts };
}

/** Gives the id of the first new sentence. */
export async function addTranslated({ projectId, ...input }: TranslatedInput, progress: Progress): Promise<string> {
  const bitext = { ...input, tagSource: await loadTagSource(input.tagSource) };
  const prepare = async (): Promise<Patch> => bitextPatch(await snapshotOf(projectId), bitext, newId(), progress);
  return (await commitUnlessChanged(projectId, `add “${bitext.name}”`, prepare)).inverse.removeSentences[0];
}

export async function projectTagsAgain(
  { projectId, method }: InProject & { method: ProjectionMethod },
  progress: Progress,
): Promise<void> {
  const prepare = async (): Promise<Patch> => projectTagsAgainPatch(await snapshotOf(projectId), method, progress);
  await commitUnlessChanged(projectId, 'project the tags again', prepare);
}

export async function projectFreeTranslations(
  { projectId, textId }: InProject & { textId: string },
  progress: Progress,
): Promise<void> {
  const prepare = async (): Promise<Patch> => freeTranslationPatch(await snapshotOf(projectId), textId, progress);
  await commitUnlessChanged(projectId, 'project tags from the free translations', prepare);
}

export async function learnedPairs({ projectId }: InProject): Promise<WordPair[]> {
  return linkedPairs(await snapshotOf(projectId));
}

export async function exportPairs({ projectId, format }: InProject & { format: ListFormat }): Promise<OutputFile> {
  const entries = bilingualDictionary(await snapshotOf(projectId));
  return { name: `Word pairs.${format}`, bytes: await writeBilingualDictionary(entries, format) };
}

export async function scoreProjections({ projectId }: InProject, progress: Progress): Promise<MethodScores[]> {
  return projectionScores(await snapshotOf(projectId), progress);
}
