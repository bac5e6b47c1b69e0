import { foldedKey } from '../../corpus/key';
import type { TagDefinition, Tagset } from '../../corpus/tagset';

const MOST_SHOWN = 50;

/**
 * The tags that typed letters may stand for: the exact name, then names that start so (the likely ones first), then
 * descriptions with a word that starts so.
 */
export function completions(tagset: Tagset, typed: string, likely: readonly string[]): TagDefinition[] {
  const wanted = foldedKey(typed.trim());
  function rank({ name, description = '' }: TagDefinition): number {
    if (name === typed.trim()) return 0;
    if (foldedKey(name) === wanted) return 1;
    if (foldedKey(name).startsWith(wanted)) return likely.includes(name) ? 2 + likely.indexOf(name) / likely.length : 3;
    const described = ` ${foldedKey(description)}`.indexOf(` ${wanted}`);
    return described < 0 ? Infinity : 4 + Math.min(described, 1);
  }
  return tagset.tags
    .map((tag) => ({ tag, rank: rank(tag) }))
    .filter((ranked) => ranked.rank < Infinity)
    .sort((first, second) => first.rank - second.rank)
    .slice(0, MOST_SHOWN)
    .map(({ tag }) => tag);
}
