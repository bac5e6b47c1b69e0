import { dropDrafts, hasDrafts, setTag, tagsUsed } from '../corpus/decisions';
import { InputError } from '../corpus/problem';
import { namesOf, type ProjectData } from './parts';
import type { Patch } from './patch';
import { renameInResources, renameInSentence, renameInTagset } from './rename-tag';
import type { Snapshot } from './snapshot';
import type { StoredSentence, WordId } from './stored-sentence';
import { setupOf } from './tagger-setup';

/** Makes one change to each of many words. `sentences` must hold them all. */
export function editWordsPatch(
  sentences: readonly StoredSentence[],
  tokens: readonly WordId[],
  edit: (sentence: StoredSentence, at: number) => StoredSentence,
): Patch {
  const byId = new Map(sentences.map((sentence) => [sentence.id, sentence]));
  const changed = new Map<string, StoredSentence>();
  for (const { id, at } of tokens) {
    const sentence = changed.get(id) ?? byId.get(id);
    if (!sentence?.tokens[at]) throw new InputError('A word to change is no longer in the project. Search again.');
    changed.set(id, edit(sentence, at));
  }
  return { sentences: [...changed.values()] };
}

export function retagPatch(sentences: readonly StoredSentence[], tokens: readonly WordId[], tag: string): Patch {
  return editWordsPatch(sentences, tokens, (sentence, at) => setTag(sentence, at, tag));
}

/** The parts that name the tag, renamed. */
function renamedParts(parts: ProjectData, from: string, to: string): Partial<ProjectData> {
  const rename = (tag: string): string => (tag === from ? to : tag);
  const { draw } = parts.audit;
  const sample = draw?.sample.map((word) => ({ ...word, tag: rename(word.tag) })) ?? [];
  const renamed: Partial<ProjectData> = {
    ...renameInResources(setupOf(parts).resources, rename),
    tagset: renameInTagset(parts.tagset, rename),
    tagMap: parts.tagMap.map(([source, target]) => [source, rename(target)]),
    borrowed: parts.borrowed.map((sentence) => ({ ...sentence, tags: sentence.tags.map(rename) })),
    audit: { ...parts.audit, draw: draw && { ...draw, sample } },
  };
  const changed = namesOf(renamed).filter((name) => JSON.stringify(renamed[name]) !== JSON.stringify(parts[name]));
  return Object.fromEntries(changed.map((name) => [name, renamed[name]]));
}

/** Renames a tag everywhere, or merges it into one that exists. */
export function renameTagPatch({ parts, sentences }: Snapshot, from: string, to: string): Patch {
  return {
    parts: renamedParts(parts, from, to),
    sentences: sentences
      .filter(({ tokens }) => tokens.some((token) => token.tag === from))
      .map((sentence) => renameInSentence(sentence, (tag) => (tag === from ? to : tag))),
  };
}

export function deleteTagPatch({ parts, sentences }: Snapshot, tag: string): Patch {
  const namedIn = namesOf(renamedParts(parts, tag, `${tag}?`)).filter((name) => name !== 'tagset');
  const isUsed = namedIn.some((name) => name !== 'audit') || tagsUsed(sentences).has(tag);
  if (isUsed) {
    throw new InputError(`${tag} is used by a text, a rule or a table. Merge it into another tag instead.`);
  }
  if (namedIn.includes('audit')) {
    throw new InputError(`${tag} is a suggestion in the audit that is under way. Finish the audit first.`);
  }
  const unlessDeleted = (name?: string): string | undefined => (name === tag ? undefined : name);
  const { tags, noun, properNoun } = parts.tagset;
  const kept = tags.filter(({ name }) => name !== tag);
  return { parts: { tagset: { tags: kept, noun: unlessDeleted(noun), properNoun: unlessDeleted(properNoun) } } };
}

/** Hands the draft tags of one text's sentences back to the tagger. */
export function dropDraftsPatch(ofText: readonly StoredSentence[]): Patch {
  const sentences = ofText.filter(hasDrafts).map(dropDrafts);
  if (sentences.length === 0)
    throw new InputError('This text has no draft tags, so the tagger already suggests them all.');
  return { sentences };
}
