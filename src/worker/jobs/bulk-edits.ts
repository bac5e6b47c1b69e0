import { dropDrafts, hasDrafts, setTag, tagsUsed } from '../../corpus/decisions';
import { InputError, type Progress } from '../../corpus/problem';
import { renameInResources, renameInSentence, renameInTagset } from '../../project/rename-tag';
import { commit, expectRevisions } from '../../storage/commit';
import { db, startingWith } from '../../storage/database';
import { namesOf, PART_NAMES, type ProjectData } from '../../project/parts';
import { readParts, readSentences, readTextIds, readTextSentences } from '../../storage/read';
import type { SentenceRow } from '../../storage/rows';
import { setupOf } from '../setup';
import type { TokenRef } from './hits';
import type { InProject } from './project';

function readAllSentences(projectId: string): Promise<SentenceRow[]> {
  return db.sentences
    .where('[projectId+id]')
    .between(...startingWith(projectId))
    .toArray();
}

export async function retag(input: InProject & { tokens: TokenRef[]; tag: string }, progress: Progress): Promise<void> {
  const { projectId, tokens, tag } = input;
  const build = async (): Promise<{ sentences: SentenceRow[] }> => {
    await expectRevisions(projectId, tokens);
    const rows = await readSentences(projectId, [...new Set(tokens.map(({ id }) => id))]);
    const sentences = new Map(rows.flatMap((row) => (row ? [[row.id, row]] : [])));
    for (const { id, at } of tokens) sentences.set(id, setTag(sentences.get(id) as SentenceRow, at, tag));
    return { sentences: [...sentences.values()] };
  };
  await commit(projectId, `retag ${tokens.length} as ${tag}`, build, progress);
}

/** The parts that name the tag, renamed. */
function renamedParts(parts: ProjectData, from: string, to: string): Partial<ProjectData> {
  const rename = (tag: string): string => (tag === from ? to : tag);
  const renamed: Partial<ProjectData> = {
    ...renameInResources(setupOf(parts).resources, rename),
    tagset: renameInTagset(parts.tagset, rename),
    tagMap: parts.tagMap.map(([source, target]) => [source, rename(target)]),
    borrowed: parts.borrowed.map(({ forms, tags }) => ({ forms, tags: tags.map(rename) })),
  };
  const changed = namesOf(renamed).filter((name) => JSON.stringify(renamed[name]) !== JSON.stringify(parts[name]));
  return Object.fromEntries(changed.map((name) => [name, renamed[name]]));
}

/** Renames a tag everywhere, or merges it into one that exists. */
export async function renameTag(input: InProject & { from: string; to: string }, progress: Progress): Promise<void> {
  const { projectId, from, to } = input;
  await commit(
    projectId,
    `change ${from} to ${to} everywhere`,
    async () => ({
      parts: renamedParts(await readParts(projectId, PART_NAMES), from, to),
      sentences: (await readAllSentences(projectId))
        .filter(({ tokens }) => tokens.some((token) => token.tag === from))
        .map((sentence) => renameInSentence(sentence, (tag) => (tag === from ? to : tag))),
    }),
    progress,
  );
}

export async function deleteTag({ projectId, tag }: InProject & { tag: string }): Promise<void> {
  await commit(projectId, `delete the tag ${tag}`, async () => {
    const parts = await readParts(projectId, PART_NAMES);
    const namedIn = namesOf(renamedParts(parts, tag, `${tag}?`)).filter((name) => name !== 'tagset');
    if (namedIn.length > 0 || tagsUsed(await readAllSentences(projectId)).has(tag)) {
      throw new InputError(`${tag} is used by a text, a rule or a table. Merge it into another tag instead.`);
    }
    const unlessDeleted = (name?: string): string | undefined => (name === tag ? undefined : name);
    const { tags, noun, properNoun } = parts.tagset;
    const kept = tags.filter(({ name }) => name !== tag);
    return { parts: { tagset: { tags: kept, noun: unlessDeleted(noun), properNoun: unlessDeleted(properNoun) } } };
  });
}

export async function deleteText({ projectId, textId }: InProject & { textId: string }): Promise<void> {
  await commit(projectId, 'delete a text', async () => ({
    removeTexts: [textId],
    removeSentences: await readTextIds(projectId, textId),
  }));
}

export async function retagDrafts(input: InProject & { textId: string }, progress: Progress): Promise<number> {
  const { projectId, textId } = input;
  const build = async (): Promise<{ sentences: SentenceRow[] }> => {
    const sentences = (await readTextSentences(projectId, textId)).filter(hasDrafts).map(dropDrafts);
    if (sentences.length === 0)
      throw new InputError('This text has no draft tags, so the tagger already suggests them all.');
    return { sentences };
  };
  return (await commit(projectId, 're-tag drafts', build, progress)).inverse.sentences.length;
}
