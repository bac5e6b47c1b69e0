import { foldedKey } from '../corpus/key';
import { isolated } from './wording';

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
  /** Commonest first. */
  examples: string[];
  exceptions: { word: string; tag: string }[];
}

const CAPITAL_FIRST = /^[\p{Lu}\p{Lt}]/u;

export function isCapitalised(form: string): boolean {
  return CAPITAL_FIRST.test(form);
}

export function hasShape(form: string, { prefix, suffix, capitalised }: WordShape): boolean {
  const key = foldedKey(form);
  return key.startsWith(prefix) && key.endsWith(suffix) && (capitalised ?? isCapitalised(form)) === isCapitalised(form);
}

/** As linguists write it: `ali-`, `-tti` or `ke-…-an`. Empty for a shape with no affix. */
export function affixNotation({ prefix, suffix }: WordShape): string {
  return [prefix && `${prefix}-`, suffix && `-${suffix}`].filter(Boolean).join('…');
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
