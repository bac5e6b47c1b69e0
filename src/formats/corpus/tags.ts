import { foldedKey } from '../../corpus/key';
import { MAX_TAGS } from '../../corpus/limits';
import { InputError } from '../../corpus/problem';
import type { Sentence } from '../../corpus/sentence';
import { isUniversalTag, type UniversalTag } from '../../corpus/tagset';
import { commonest } from '../table/delimited';
import type { Detected, TagUse } from '../types';
import { counted, figure } from '../wording';

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function checkTagCount(count: number): void {
  if (count <= MAX_TAGS) return;
  const limit = figure(MAX_TAGS);
  throw new InputError(`The file has ${counted(count, 'different tag')}, more than the limit of ${limit}.`);
}

/** A refusal that another choice of columns may mend, so it says how the file was read. */
export class WrongColumnError extends InputError {
  constructor(
    message: string,
    readonly detected: Detected,
  ) {
    super(message);
  }
}

export function checkTagColumn(count: number, detected: Detected): void {
  if (count > MAX_TAGS && (detected.columns ?? detected.column)) {
    const found = `The tag column has ${counted(count, 'different tag')}, more than the limit of ${figure(MAX_TAGS)}`;
    throw new WrongColumnError(`${found}, so it is probably the wrong column: choose another.`, detected);
  }
  checkTagCount(count);
}

/** Commonest first. */
export function countTags(sentences: readonly Sentence[], universalPairs: readonly [string, string][] = []): TagUse[] {
  const counts = new Map<string, number>();
  for (const { tokens } of sentences) {
    tokens.forEach(({ tag }) => tag !== undefined && counts.set(tag, (counts.get(tag) ?? 0) + 1));
  }
  const universals = new Map<string, UniversalTag[]>();
  for (const [tag, universal] of universalPairs) if (isUniversalTag(universal)) append(universals, tag, universal);
  const uses = Array.from(counts, ([tag, count]): TagUse => {
    const universal = commonest(universals.get(tag) ?? []);
    return universal ? { tag, count, universal } : { tag, count };
  });
  return uses.sort((first, second) => second.count - first.count);
}

export function findSimilarTags(tags: readonly TagUse[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const { tag } of tags) append(groups, foldedKey(tag), tag);
  return [...groups.values()].filter((group) => group.length > 1);
}

/** Gives every tag of a group the group's first spelling, in place. */
export function mergeTags(sentences: readonly Sentence[], groups: readonly string[][]): void {
  const spellings = new Map(groups.flatMap((group) => group.map((tag) => [tag, group[0]])));
  for (const { tokens } of sentences) {
    for (const token of tokens) if (token.tag !== undefined) token.tag = spellings.get(token.tag) ?? token.tag;
  }
}
