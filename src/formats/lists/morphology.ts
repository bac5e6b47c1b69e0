import type { AffixRule, Morpheme, Root } from '../../corpus/word-lists';
import { TAG_HEADERS } from '../corpus/columns';
import { checkTagCount } from '../corpus/tags';
import type { InputFile, TableOptions } from '../types';
import { listOf, readList, writeList, type ListFormat, type ListResult, type ListShape } from './list';

const PARADIGM = ['paradigm', 'inflection class', 'pattern'];

const ROOTS: ListShape<keyof Root> = {
  headers: { root: ['root', 'stem', 'lemma', 'word'], paradigm: PARADIGM, tag: TAG_HEADERS },
  required: ['root', 'tag'],
};

const AFFIXES: ListShape<keyof AffixRule> = {
  headers: {
    paradigm: PARADIGM,
    suffix: ['suffix', 'ending'],
    replacement: ['replacement', 'replace', 'replace with'],
    tag: TAG_HEADERS,
    features: ['features', 'feats', 'feature'],
    prefix: ['prefix'],
  },
  required: ['tag'],
};

const MORPHEMES: ListShape<keyof Morpheme> = {
  headers: {
    morpheme: ['morpheme', 'morph', 'suffix', 'affix'],
    meaning: ['meaning', 'gloss', 'features'],
    tag: TAG_HEADERS,
  },
  required: ['morpheme', 'meaning'],
};

async function readRecords<Column extends string>(
  file: InputFile,
  shape: ListShape<Column | 'tag'>,
  options: TableOptions,
): Promise<ListResult<Record<Column | 'tag', string>>> {
  const { rows, problems } = await readList(file, shape, options);
  const records = rows.map((row) => row.cells);
  checkTagCount(new Set(records.map((record) => record.tag)).size);
  return listOf(records, problems);
}

export function readRoots(file: InputFile, options: TableOptions = {}): Promise<ListResult<Root>> {
  return readRecords(file, ROOTS, options);
}

export function readAffixRules(file: InputFile, options: TableOptions = {}): Promise<ListResult<AffixRule>> {
  return readRecords(file, AFFIXES, options);
}

export function readMorphemes(file: InputFile, options: TableOptions = {}): Promise<ListResult<Morpheme>> {
  return readRecords(file, MORPHEMES, options);
}

export function writeRoots(roots: readonly Root[], format: ListFormat): Promise<Uint8Array<ArrayBuffer>> {
  return writeList(roots, ROOTS, format);
}

export function writeAffixRules(rules: readonly AffixRule[], format: ListFormat): Promise<Uint8Array<ArrayBuffer>> {
  return writeList(rules, AFFIXES, format);
}

export function writeMorphemes(morphemes: readonly Morpheme[], format: ListFormat): Promise<Uint8Array<ArrayBuffer>> {
  return writeList(morphemes, MORPHEMES, format);
}
