import type { Layer } from '../layers';
import { typedAffix } from '../typed-affix';

export type Field = 'form' | Layer;
/** Unlike `exact`, `word` takes `ku-` or `-ni` for an affix. */
export type MatchKind = 'exact' | 'word' | 'prefix' | 'suffix' | 'contains' | 'regex';

/** One row of the search form. An empty text or tag matches any. */
export interface TokenPattern {
  /** What `text` is looked for in. */
  field: Exclude<Field, 'tag'>;
  kind: MatchKind;
  text: string;
  tag: string;
}

export interface SearchQuery {
  /** A sequence of words in the notation of `parse-sequence.ts`. When it is given, the form's rows are not used. */
  sequence: string;
  token: TokenPattern;
  before: TokenPattern;
  after: TokenPattern;
  matchCase: boolean;
  within: 'all' | 'approved' | 'todo' | 'flagged';
}

/** Holds when the field matches any of the texts. In a `wildcard`, `*` is any letters and `?` is one. */
export interface Condition {
  field: Field;
  texts: { kind: MatchKind | 'wildcard'; text: string }[];
  negated?: boolean;
}

/** One word of a sequence. */
export interface SequenceItem {
  /** As it was typed. */
  label: string;
  conditions: Condition[];
  /** How many other words may stand before it. */
  gap: [least: number, most: number];
  /** It must be there, but is not part of the hit. */
  isContext?: boolean;
}

export const ANY_TOKEN: TokenPattern = { field: 'form', kind: 'word', text: '', tag: '' };

/** Finds this very word, even one that looks like an affix. */
export function wordQuery(word: string, within: SearchQuery['within']): SearchQuery {
  const token = { ...ANY_TOKEN, kind: typedAffix(word) ? ('exact' as const) : ANY_TOKEN.kind, text: word };
  return { sequence: '', token, before: ANY_TOKEN, after: ANY_TOKEN, matchCase: false, within };
}
