// Sorting and counting the matches of a search.
import { foldedKeyIn } from '../key';
import { formsOf, type Token } from '../sentence';
import type { Field } from './query';
import type { Match } from './search';

export type MatchOrder = 'text' | 'left' | 'hit' | 'right';

export interface ValueCount {
  /** The matched words' values, with `…` for a gap and `?` for a value that is not decided. */
  value: string;
  count: number;
  /** How many of them rest on a suggestion or a draft. */
  suggested: number;
}

/** How many words of context decide the order. */
const SORT_DEPTH = 5;

export function isSuggested(token: Token, field: Field): boolean {
  if (field === 'form' || token[field] === undefined) return false;
  return field === 'tag' ? token.origin !== 'linguist' : (token.draftLayers?.includes(field) ?? false);
}

function foldingOf(matches: readonly Match[]): (form: string) => string {
  return foldedKeyIn(matches, ({ sentence }) => formsOf(sentence));
}

/** Alphabetical, word by word away from the hit. Equal lines stay in reading order. */
export function sortMatches<M extends Match>(matches: readonly M[], order: MatchOrder): readonly M[] {
  if (order === 'text') return matches;
  const contexts = matches.map(({ sentence: { tokens }, positions }) => {
    const [start, end] = [positions[0], positions[positions.length - 1] + 1];
    if (order === 'left') return tokens.slice(Math.max(0, start - SORT_DEPTH), start).reverse();
    return tokens.slice(order === 'hit' ? start : end, end + SORT_DEPTH);
  });
  // Collation is slow, so each different word is ranked once.
  const forms = new Set<string>();
  for (const context of contexts) for (const { form } of context) forms.add(form);
  const folded = foldingOf(matches);
  const keys = [...new Set(Array.from(forms, folded))].sort(new Intl.Collator('und', { numeric: true }).compare);
  const keyRanks = new Map(keys.map((key, rank) => [key, rank]));
  const ranks = new Map(Array.from(forms, (form) => [form, keyRanks.get(folded(form)) ?? 0]));
  const lines = contexts.map((context, index) => ({ index, ranks: context.map(({ form }) => ranks.get(form) ?? 0) }));
  lines.sort((first, second) => {
    const at = first.ranks.findIndex((rank, place) => rank !== second.ranks[place]);
    return at < 0 ? first.ranks.length - second.ranks.length : first.ranks[at] - (second.ranks[at] ?? -1);
  });
  return lines.map(({ index }) => matches[index]);
}

/** The values of the words that were asked for, on one line. */
export function valuesOf({ sentence, positions }: Match, field: Field): string {
  const shown = (at: number, item: number): string =>
    (item > 0 && at > positions[item - 1] + 1 ? '… ' : '') + ((sentence.tokens[at][field] ?? '?') || '–');
  return positions.map(shown).join(' ');
}

/** Commonest first. Forms that differ only in case count as one, unless the search matched capitals. */
export function countMatches(matches: readonly Match[], field: Field, matchCase: boolean): ValueCount[] {
  const keyOf = field === 'form' && !matchCase ? foldingOf(matches) : (value: string): string => value;
  const counts = new Map<string, ValueCount>();
  for (const match of matches) {
    const value = valuesOf(match, field);
    const key = keyOf(value);
    const row = counts.get(key) ?? { value, count: 0, suggested: 0 };
    counts.set(key, row);
    if (value === key) row.value = value;
    row.count++;
    if (match.positions.some((at) => isSuggested(match.sentence.tokens[at], field))) row.suggested++;
  }
  return [...counts.values()].sort((first, second) => second.count - first.count);
}
