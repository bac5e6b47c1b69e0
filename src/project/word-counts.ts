import { lookupKey } from '../corpus/key';
import type { Sentence } from '../corpus/sentence';
import type { TagCount } from '../tagging/tagger';

export interface WordRow {
  word: string;
  uses: number;
  /** Its tags in approved sentences, commonest first. */
  tags: TagCount[];
}

/** Every word of the sentences, commonest first. */
export function countWords(sentences: readonly Sentence[]): WordRow[] {
  const words = new Map<string, WordRow>();
  for (const sentence of sentences) {
    for (const { form, tag } of sentence.tokens) {
      const key = lookupKey(form);
      const row = words.get(key) ?? { word: form, uses: 0, tags: [] };
      words.set(key, row);
      row.uses += 1;
      if (!sentence.approved || tag === undefined) continue;
      const counted = row.tags.find((count) => count.tag === tag);
      if (counted) counted.count += 1;
      else row.tags.push({ tag, count: 1 });
    }
  }
  for (const row of words.values()) row.tags.sort((first, second) => second.count - first.count);
  return [...words.values()].sort((first, second) => second.uses - first.uses);
}
