import { joinFeatures, splitFeatures } from '../../corpus/features';
import type { WordLayer } from '../../corpus/layers';
import { InputError } from '../../corpus/problem';
import type { ListRow } from '../../project/word-lists';

export type TableName = 'dictionary' | 'bilingual' | 'roots' | 'affixes' | 'morphemes';

export interface ListField {
  title: string;
  /** A word of the language, one of the project's tags, several of them, or any text. */
  kind: 'word' | 'tag' | 'tags' | 'text';
  required?: boolean;
  hint?: string;
  /** The field is shown only when this layer is on, or a row has a value in it. */
  layer?: WordLayer;
}

/** A list that is edited as a table. Its rows go to and from cells, one for each field. */
export interface ListKind<Row> {
  title: string;
  rowName: string;
  about: string;
  fields: ListField[];
  cellsOf: (row: Row) => string[];
  rowOf: (cells: string[]) => Row;
}

/** Parts the tags in a `tags` cell. No tag can hold a line break. */
export const BETWEEN_TAGS = '\n';

function translationsOf(cell: string): string[] {
  const translations = cell
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter(Boolean);
  if (translations.length === 0) throw new InputError('Give at least one translation.');
  return translations;
}

/** The fields to show for some rows, each with the place of its cell. */
export function shownFields<Row>(
  kind: ListKind<Row>,
  rows: readonly Row[],
  layers: readonly WordLayer[],
): [number, ListField][] {
  return [...kind.fields.entries()].filter(
    ([at, { layer }]) => !layer || layers.includes(layer) || rows.some((row) => kind.cellsOf(row)[at] !== ''),
  );
}

export const LIST_KINDS: { [Name in TableName]: ListKind<ListRow<Name>> } = {
  dictionary: {
    title: 'Dictionary',
    rowName: 'word',
    about: 'Words whose tags you already know. Every method uses them, even before anything is approved.',
    fields: [
      { title: 'Word', kind: 'word', required: true },
      { title: 'Likeliest tag', kind: 'tag', required: true },
      { title: 'Other tags', kind: 'tags' },
      { title: 'Gloss', kind: 'text' },
      { title: 'Lemma', kind: 'word', layer: 'lemma' },
      { title: 'Features', kind: 'text', layer: 'features', hint: 'Separated by |, such as Case=Nom|Number=Plur.' },
    ],
    cellsOf: ({ word, tags, gloss = '', lemma = '', features = '' }) => [
      word,
      tags[0],
      tags.slice(1).join(BETWEEN_TAGS),
      gloss,
      lemma,
      features,
    ],
    rowOf: ([word, tag, others, gloss, lemma, features]) => ({
      word,
      tags: [...new Set([tag, ...others.split(BETWEEN_TAGS)])].filter(Boolean),
      ...(gloss && { gloss }),
      ...(lemma && { lemma }),
      ...(features && { features: joinFeatures(splitFeatures(features)) }),
    }),
  },
  bilingual: {
    title: 'Bilingual dictionary',
    rowName: 'word',
    about: 'Words and their translations. They guide the links between a text and its translation.',
    fields: [
      { title: 'Word', kind: 'word', required: true },
      { title: 'Translations', kind: 'text', required: true, hint: 'Separated by commas.' },
    ],
    cellsOf: ({ word, translations }) => [word, translations.join(', ')],
    rowOf: ([word, translations]) => ({ word, translations: translationsOf(translations) }),
  },
  roots: {
    title: 'Roots',
    rowName: 'root',
    about:
      'Each root with the paradigm that it inflects by. With affix rules but no roots, roots are drawn from the approved text.',
    fields: [
      { title: 'Root', kind: 'word', required: true },
      { title: 'Paradigm', kind: 'text', required: true, hint: 'Any name, the same as in the affix rules.' },
      { title: 'Tag', kind: 'tag', required: true },
    ],
    cellsOf: ({ root, paradigm, tag }) => [root, paradigm, tag],
    rowOf: ([root, paradigm, tag]) => ({ root, paradigm, tag }),
  },
  affixes: {
    title: 'Affix rules',
    rowName: 'rule',
    about:
      'A word is analysed when removing the prefix, and swapping the suffix for its replacement, leaves a root of the same paradigm and tag.',
    fields: [
      { title: 'Paradigm', kind: 'text', hint: 'Leave it empty for a derivational rule, which needs no listed root.' },
      { title: 'Suffix', kind: 'word' },
      { title: 'Replacement', kind: 'word', hint: 'What the root ends in where the word has the suffix.' },
      { title: 'Tag', kind: 'tag', required: true },
      { title: 'Features', kind: 'text', hint: 'Separated by |, such as past|plural.' },
      { title: 'Prefix', kind: 'word' },
    ],
    cellsOf: ({ paradigm, suffix, replacement, tag, features, prefix }) => [
      paradigm,
      suffix,
      replacement,
      tag,
      features,
      prefix,
    ],
    rowOf: ([paradigm, suffix, replacement, tag, features, prefix]) => ({
      paradigm,
      prefix,
      suffix,
      replacement,
      tag,
      features,
    }),
  },
  morphemes: {
    title: 'Morphemes',
    rowName: 'morpheme',
    about: 'The parts that a suffix splits into, with their meanings.',
    fields: [
      { title: 'Morpheme', kind: 'word', required: true },
      { title: 'Meaning', kind: 'text', required: true },
      { title: 'Tag', kind: 'tag', hint: 'Only in words with this tag.' },
    ],
    cellsOf: ({ morpheme, meaning, tag }) => [morpheme, meaning, tag],
    rowOf: ([morpheme, meaning, tag]) => ({ morpheme, meaning, tag }),
  },
};
