// A lexicon lists stems and affixes, and a text has them joined. These tables let the analyser take such words apart.
import type { AffixRule, DictionaryEntry, Root } from '../../../corpus/word-lists';
import { categoryOf } from '../categories';
import type { CategoryRow } from './category-table';
import type { Affix } from './lexeme';

export interface Inflection {
  roots: Root[];
  affixes: AffixRule[];
}

const PARADIGM = 'lexicon';

/** Beyond this many rules, a prefix and a suffix are not combined: the table would be too long to look through. */
const MOST_RULES = 5000;

/** An affix with no known class goes on stems of any. */
function formsFor(affixes: readonly Affix[], side: Affix['side'], categories: readonly string[]): string[] {
  const classes = categories.map((category) => categoryOf(category)?.universal);
  const fits = ({ category = '' }: Affix): boolean => {
    const universal = categoryOf(category)?.universal;
    return universal === undefined || classes.includes(universal);
  };
  return ['', ...new Set(affixes.filter((affix) => affix.side === side && fits(affix)).map(({ form }) => form))];
}

/** `entries` have the project's tags, and `rows` say which categories those came from. */
export function inflectionOf(
  entries: readonly DictionaryEntry[],
  affixes: readonly Affix[],
  rows: readonly CategoryRow[],
): Inflection | undefined {
  const classes = [...new Set(rows.map(({ tag }) => tag))].filter(Boolean).map((tag) => {
    const categories = rows.filter((row) => row.tag === tag).map(({ category }) => category);
    return {
      tag,
      prefixes: formsFor(affixes, 'prefix', categories),
      suffixes: formsFor(affixes, 'suffix', categories),
    };
  });
  const inflected = classes.filter(({ prefixes, suffixes }) => prefixes.length * suffixes.length > 1);
  if (inflected.length === 0) return undefined;
  const combines =
    inflected.reduce((sum, { prefixes, suffixes }) => sum + prefixes.length * suffixes.length, 0) <= MOST_RULES;
  const rules = inflected.flatMap(({ tag, prefixes, suffixes }) =>
    prefixes.flatMap((prefix) =>
      (combines || prefix === '' ? suffixes : ['']).map((suffix) => ({
        paradigm: PARADIGM,
        prefix,
        suffix,
        replacement: '',
        tag,
        features: '',
      })),
    ),
  );
  const roots = entries.flatMap(({ word, tags }) =>
    tags
      .filter((tag) => inflected.some((each) => each.tag === tag))
      .map((tag) => ({ root: word, paradigm: PARADIGM, tag })),
  );
  return { roots, affixes: rules };
}
