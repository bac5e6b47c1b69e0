import type { WordLayer } from '../../corpus/layers';
import type { Progress } from '../../corpus/problem';
import { deleteTagPatch, dropDraftsPatch, renameTagPatch, retagPatch } from '../../project/bulk-edits';
import { editLayerPatch } from '../../project/edit-layer';
import { layersPatch } from '../../project/layers';
import type { Patch } from '../../project/patch';
import type { StoredSentence } from '../../project/stored-sentence';
import { commit, expectRevisions } from '../../storage/commit';
import { readTextIds } from '../../storage/outline';
import { readSnapshot } from '../../storage/read';
import { readSentences, readTextSentences } from '../../storage/sentences';
import type { TokenRef } from './hits';
import type { InProject } from './project';

interface OnWords extends InProject {
  tokens: TokenRef[];
}

/** The words' sentences, which must be as they were when the words were found. */
async function sentencesOf({ projectId, tokens }: OnWords): Promise<StoredSentence[]> {
  await expectRevisions(projectId, tokens);
  const rows = await readSentences(projectId, [...new Set(tokens.map(({ id }) => id))]);
  return rows.filter((row) => row !== undefined);
}

export async function retag(input: OnWords & { tag: string }, progress: Progress): Promise<void> {
  const { projectId, tokens, tag } = input;
  const build = async (): Promise<Patch> => retagPatch(await sentencesOf(input), tokens, tag);
  await commit(projectId, `retag ${tokens.length} as ${tag}`, build, progress);
}

export async function editLayer(
  input: OnWords & { layer: WordLayer; value: string },
  progress: Progress,
): Promise<void> {
  const { projectId, tokens, layer, value } = input;
  const build = async (): Promise<Patch> => editLayerPatch(await sentencesOf(input), tokens, layer, value);
  await commit(projectId, `change the ${layer} of ${tokens.length}`, build, progress);
}

export async function renameTag(input: InProject & { from: string; to: string }, progress: Progress): Promise<void> {
  const { projectId, from, to } = input;
  const build = async (): Promise<Patch> => renameTagPatch(await readSnapshot(projectId), from, to);
  await commit(projectId, `change ${from} to ${to} everywhere`, build, progress);
}

export async function deleteTag({ projectId, tag }: InProject & { tag: string }): Promise<void> {
  await commit(projectId, `delete the tag ${tag}`, async () => deleteTagPatch(await readSnapshot(projectId), tag));
}

export async function setLayers(input: InProject & { layers: WordLayer[] }, progress: Progress): Promise<void> {
  const build = async (): Promise<Patch> => layersPatch(await readSnapshot(input.projectId), input.layers);
  await commit(input.projectId, 'change the layers', build, progress);
}

export async function deleteText({ projectId, textId }: InProject & { textId: string }): Promise<void> {
  await commit(projectId, 'delete a text', async () => ({
    removeTexts: [textId],
    removeSentences: await readTextIds(projectId, textId),
  }));
}

export async function retagDrafts(input: InProject & { textId: string }, progress: Progress): Promise<number> {
  const { projectId, textId } = input;
  const build = async (): Promise<Patch> => dropDraftsPatch(await readTextSentences(projectId, textId));
  return (await commit(projectId, 're-tag drafts', build, progress)).inverse.sentences.length;
}
