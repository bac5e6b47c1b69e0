import type { Patch } from './patch';
import type { ProjectFile } from './project-file';
import { receivedFrom } from './share';
import { listsSentIn } from './their-lists';

/** What a new project made from the file starts with. `isCopy`: the project that was backed up is here too. */
export function openingPatch(file: ProjectFile, isCopy: boolean): Patch {
  const { purpose, parts, texts, sentences, sources } = file;
  if (purpose === 'share') {
    const lists = listsSentIn(file);
    return {
      texts,
      sentences,
      sources,
      parts: { ...parts, received: receivedFrom(file), receivedLists: lists ? [lists] : [] },
    };
  }
  return { texts, sentences, sources, parts: { ...parts, name: isCopy ? `${parts.name} (restored)` : parts.name } };
}

/** Puts a backup in place of a project. `old` has the ids of each present text's sentences. */
export function replacingPatch(
  old: ReadonlyMap<string, string[]>,
  { parts, texts, sentences, sources }: ProjectFile,
): Patch {
  const [textIds, sentenceIds] = [texts, sentences].map((rows) => new Set(rows.map(({ id }) => id)));
  return {
    parts,
    texts,
    sentences,
    sources,
    removeTexts: [...old.keys()].filter((id) => !textIds.has(id)),
    removeSentences: [...old.values()].flat().filter((id) => !sentenceIds.has(id)),
  };
}
