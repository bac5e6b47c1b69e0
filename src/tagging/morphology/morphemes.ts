import { lookupKey } from '../../corpus/key';
import type { Morpheme } from '../../corpus/word-lists';

/** The fewest morphemes that spell the affix, the longest first on a tie; none if the table cannot spell all of it. */
export function splitAffix(affix: string, tag: string, table: readonly Morpheme[]): Morpheme[] {
  const text = lookupKey(affix);
  const usable = table
    .filter((entry) => entry.morpheme !== '' && (entry.tag === '' || entry.tag === tag))
    .map((entry) => ({ entry, spelling: lookupKey(entry.morpheme) }))
    .sort((one, other) => other.spelling.length - one.spelling.length || other.entry.tag.length - one.entry.tag.length);
  // By offset, the best split of the text from there on.
  const splits = new Map<number, Morpheme[]>([[text.length, []]]);
  for (let start = text.length - 1; start >= 0; start--) {
    for (const { entry, spelling } of usable) {
      const rest = text.startsWith(spelling, start) ? splits.get(start + spelling.length) : undefined;
      if (rest && rest.length + 1 < (splits.get(start)?.length ?? Infinity)) splits.set(start, [entry, ...rest]);
    }
  }
  return splits.get(0) ?? [];
}
