// The lists that go to a colleague with the tagger, and whose changes a merge brings back.
import { lookupKey } from '../corpus/key';
import { ruleKey, type Rule } from '../rules/rule';
import { tagsOfRule } from '../rules/tags';
import { ruleText } from '../rules/text';
import type { SharedLists } from './parts';

export type SharedListName = keyof SharedLists;
export type SharedRow<Name extends SharedListName> = SharedLists[Name][number];

export interface SharedList<Row> {
  label: string;
  /** Equal for two rows that say the same. */
  content: (row: Row) => string;
  /** Equal for rows that are about the same thing, and so can clash. Without it, rows are only added and removed. */
  subject?: (row: Row) => string;
  /** Above 0 if one row may be an edit of the other, although their subjects differ. */
  likeness?: (first: Row, second: Row) => number;
  isOrdered?: boolean;
  text: (row: Row) => string;
  tagsOf: (row: Row) => string[];
}

function filledFields(row: object): string {
  const fields = Object.entries(row).filter(([, value]) => value);
  return JSON.stringify(fields.sort(([first], [second]) => (first < second ? -1 : 1)));
}

function ruleLikeness(first: Rule, second: Rule): number {
  const partsOf = ({ from, to, conditions }: Rule): string[] =>
    [[from, to], ...conditions.map(({ feature, offsets, value }) => [feature, offsets, value])].map(String);
  const parts = new Set(partsOf(first));
  return partsOf(second).filter((part) => parts.has(part)).length;
}

const inWords = (cells: unknown[]): string => cells.filter(Boolean).join(' · ');
const RULES = { content: ruleKey, text: ruleText, tagsOf: tagsOfRule };
const TABLE = {
  content: filledFields,
  text: (row: object) => inWords(Object.values(row)),
  tagsOf: ({ tag }: { tag: string }) => (tag ? [tag] : []),
};

export const SHARED_LISTS: { [Name in SharedListName]: SharedList<SharedRow<Name>> } = {
  dictionary: {
    label: 'Dictionary',
    content: filledFields,
    subject: ({ word }) => lookupKey(word),
    text: ({ word, tags, lemma, features, gloss }) =>
      inWords([word, tags.join(' '), lemma, features, gloss && `‘${gloss}’`]),
    tagsOf: ({ tags }) => tags,
  },
  ownRules: {
    ...RULES,
    label: 'Own rules',
    subject: (rule) => ruleKey({ ...rule, to: '' }),
    likeness: ruleLikeness,
    isOrdered: true,
  },
  rejectedRules: { ...RULES, label: 'Rejected rules' },
  roots: { ...TABLE, label: 'Roots' },
  affixes: { ...TABLE, label: 'Affix rules' },
  morphemes: { ...TABLE, label: 'Morphemes' },
};

export const SHARED_LIST_NAMES = Object.keys(SHARED_LISTS) as SharedListName[];

export function sharedListsOf({
  dictionary,
  ownRules,
  rejectedRules,
  roots,
  affixes,
  morphemes,
}: SharedLists): SharedLists {
  return { dictionary, ownRules, rejectedRules, roots, affixes, morphemes };
}
