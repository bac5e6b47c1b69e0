import type { Sentence } from '../../corpus/sentence';

const SENTENCE_ID = /^#\s*sent_id\s*=\s*(.*?)\s*$/;

export function importedId({ carried }: Sentence): string | undefined {
  return carried?.conllu?.comments.map((comment) => SENTENCE_ID.exec(comment)?.[1]).find((id) => id !== undefined);
}

/**
 * A different id for each sentence of an export. An imported sentence keeps its own unless an earlier one has it, and
 * one that came without an id gets none.
 */
export function uniqueIds(sentences: readonly Sentence[]): (string | undefined)[] {
  const imported = sentences.map(importedId);
  const taken = new Set(imported);
  const lastNumbers = new Map<string, number>();
  const freeId = (stem: string): string => {
    let number = lastNumbers.get(stem) ?? (stem ? 1 : 0);
    do number++;
    while (taken.has(stem + number));
    lastNumbers.set(stem, number);
    taken.add(stem + number);
    return stem + number;
  };
  const seen = new Set<string>();
  return imported.map((id, at) => {
    if (id === undefined) return sentences[at].carried?.conllu ? undefined : freeId('');
    if (seen.has(id)) return freeId(`${id}-`);
    seen.add(id);
    return id;
  });
}

/** The comments are changed only if they give another id. */
export function withId(comments: readonly string[], id: string | undefined): string[] {
  return comments.map((comment) => {
    const old = SENTENCE_ID.exec(comment)?.[1];
    return old === undefined || old === id ? comment : `# sent_id = ${id}`;
  });
}
