import { isolated } from '../corpus/direction';
import type { Condition, Rule } from './rule';

/** How a word is spelt at its ends. */
export interface WordShape {
  /** In lower case; empty for none. */
  prefix: string;
  suffix: string;
  /** `null` for either. */
  capitalised: boolean | null;
}

/** A word shape that predicts the tag of new words. In a list, a word takes the tag of the first that it matches. */
export interface Pattern extends WordShape {
  tag: string;
  /** The different words of the corpus for which this is the first pattern that matches. */
  types: number;
  /** The share of those whose commonest tag is `tag`. */
  precision: number;
  /** Common words, for choice those whose stem is seen without the affix too. */
  examples: string[];
  exceptions: { word: string; tag: string }[];
}

/** As linguists write it: `ali-`, `-tti` or `ke-…-an`. Empty for a shape with no affix. */
export function affixNotation({ prefix, suffix }: WordShape): string {
  return [prefix && `${prefix}-`, suffix && `-${suffix}`].filter(Boolean).join('…');
}

/** What goes beside `affixNotation`; empty if capitals do not matter. */
export function capitalInWords({ capitalised }: WordShape): string {
  return capitalised === null ? '' : capitalised ? 'capitalised' : 'no capital';
}

/** Such as "starts with ke- and ends in -an". */
export function shapeInWords({ prefix, suffix, capitalised }: WordShape): string {
  const clauses = [
    prefix && `starts with ${isolated(`${prefix}-`)}`,
    suffix && `ends in ${isolated(`-${suffix}`)}`,
    capitalised !== null && (capitalised ? 'is capitalised' : 'has no capital'),
  ];
  return clauses.filter(Boolean).join(' and ');
}

/** The pattern as a rule for new words, in which form it is adopted or rejected. */
export function ruleOfPattern({ prefix, suffix, capitalised, tag }: WordShape & { tag: string }): Rule {
  const own = (feature: Condition['feature'], value: string): Condition => ({ feature, offsets: [0], value });
  // A rule's prefix matches in the case in which it is written.
  const start = capitalised ? prefix.replace(/^./u, (letter) => letter.toUpperCase()) : prefix;
  const conditions = [
    ...(prefix ? [own('prefix', start)] : []),
    ...(suffix ? [own('suffix', suffix)] : []),
    ...(capitalised === null ? [] : [capitalised ? own('capitalised', '') : own('casing', 'plain')]),
  ];
  return { from: [], to: tag, conditions, scope: 'unknown' };
}

/** For reading: those with the most words first. */
export function bySize(patterns: readonly Pattern[]): Pattern[] {
  return patterns.toSorted((one, other) => other.types - one.types);
}
