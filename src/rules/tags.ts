import type { BrillFiles } from './brill-files';
import type { Condition, Rule } from './rule';

export function namesTag({ feature }: Pick<Condition, 'feature'>): boolean {
  return feature === 'tag' || feature.endsWith('Tag');
}

/** Every tag that the rule mentions. */
export function tagsOfRule({ from, to, conditions }: Rule): string[] {
  return [...from, to, ...conditions.filter(namesTag).flatMap(({ value }) => value ?? [])];
}

export function tagsOfBrillFiles({ lexicon, lexicalRules, contextualRules }: BrillFiles): string[] {
  return [...lexicon.flatMap((entry) => entry.tags), ...[...lexicalRules, ...contextualRules].flatMap(tagsOfRule)];
}
