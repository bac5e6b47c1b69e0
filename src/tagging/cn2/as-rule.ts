import type { Condition, Rule } from '../../rules/rule';
import type { Cn2Rule, Cn2Test } from './rules';

const FEATURES = {
  tag: 'tag',
  group: 'verbGroup',
  commonest: 'commonestTag',
  word: 'word',
  casing: 'casing',
  suffix: 'suffix',
  prefix: 'prefix',
} as const;

/** Nothing for "the word is not in the corpus", which a rule says by its scope. */
export function conditionOf({ kind, extent, value }: Cn2Test): Condition | undefined {
  if (kind === 'tag' || value !== null)
    return { feature: FEATURES[kind], offsets: [kind === 'tag' ? extent : 0], value };
  return kind === 'commonest' ? undefined : { feature: 'shorterThan', offsets: [0], value: String(extent) };
}

/** A CN2 rule as it would run by itself, in which form it is adopted or rejected. */
export function ruleOfCn2({ tests, tag }: Pick<Cn2Rule, 'tests' | 'tag'>, scheme: readonly string[]): Rule {
  const ofScheme = scheme.map((value): Condition => ({ feature: 'possibleTag', offsets: [0], value }));
  const ofTests = tests.map(conditionOf);
  return {
    from: [],
    to: tag,
    conditions: [...ofScheme, ...ofTests.filter((condition) => condition !== undefined)],
    scope: scheme.length < 2 || ofTests.includes(undefined) ? 'unknown' : 'all',
  };
}
