import { InputError, type Problem } from '../corpus/problem';
import type { Rule } from '../rules/rule';
import { parseRules, rulesText } from '../rules/text';
import { tagsOfRule } from '../rules/tags';
import { withTags } from '../corpus/tagset';
import { openText } from '../formats/bytes/open';
import {
  mergeEntries,
  readBilingualDictionary,
  readDictionary,
  writeBilingualDictionary,
  writeDictionary,
  type DictionaryOptions,
  type LexiconParts,
} from '../formats/lists/dictionary';
import { listOf, type ListFormat, type ListResult } from '../formats/lists/list';
import {
  readAffixRules,
  readMorphemes,
  readRoots,
  writeAffixRules,
  writeMorphemes,
  writeRoots,
} from '../formats/lists/morphology';
import { readTagset, writeTagset } from '../formats/lists/tagset';
import type { InputFile, TableOptions } from '../formats/types';
import type { OutputFile } from './output-file';
import type { ProjectData } from './parts';

const SAMPLE_ROWS = 5;

type ListName = 'dictionary' | 'bilingual' | 'roots' | 'affixes' | 'morphemes' | 'ownRules';
export type ListRow<Name extends ListName> = ProjectData[Name][number];

interface List<Row> {
  read: (file: InputFile, options: DictionaryOptions) => Promise<ListResult<Row> & LexiconParts>;
  write: (rows: readonly Row[], format: ListFormat) => Promise<Uint8Array>;
  tagsOf: (row: Row) => string[];
  /** Makes one row of those that are about the same thing. */
  merge?: (rows: Row[]) => Row[];
}

async function readOwnRules(file: InputFile, { encoding }: TableOptions): Promise<ListResult<Rule>> {
  const { rules, problems } = parseRules((await openText(file, encoding)).text);
  return listOf(rules, problems);
}

const tagOf = ({ tag }: { tag: string }): string[] => (tag ? [tag] : []);

const LISTS: { [Name in ListName]: List<ListRow<Name>> } = {
  dictionary: { read: readDictionary, write: writeDictionary, tagsOf: ({ tags }) => tags, merge: mergeEntries },
  bilingual: { read: readBilingualDictionary, write: writeBilingualDictionary, tagsOf: () => [] },
  roots: { read: readRoots, write: writeRoots, tagsOf: tagOf },
  affixes: { read: readAffixRules, write: writeAffixRules, tagsOf: tagOf },
  morphemes: { read: readMorphemes, write: writeMorphemes, tagsOf: tagOf },
  ownRules: {
    read: readOwnRules,
    write: async (rules) => new TextEncoder().encode(rulesText(rules)),
    tagsOf: tagsOfRule,
  },
};

export interface ListImport {
  name: ListName | 'tagset';
  file: InputFile;
  options: Omit<DictionaryOptions, 'tags'>;
  replace: boolean;
  /** Leaves the analyser's tables alone, which a lexicon with affixes would add to. */
  withoutAffixes?: boolean;
}

/** All that importing a list needs to know of a project. */
export interface ListTarget {
  parts: ProjectData;
  /** It has an approved sentence or a checked word. */
  hasDecided: boolean;
}

interface ReadList extends LexiconParts {
  parts: Partial<ProjectData> & Pick<ProjectData, 'tagset'>;
  rows: object[];
  problems: Problem[];
}

async function readTags({ parts, hasDecided }: ListTarget, { file, options, replace }: ListImport): Promise<ReadList> {
  const { tagset: read, problems } = await readTagset(file, options);
  const old = parts.tagset;
  if (replace && hasDecided) {
    throw new InputError(
      'Approved sentences or checked words use the present tags, so they cannot be replaced. Add the file’s tags, then merge the old ones into them.',
    );
  }
  const byName = new Map((replace ? [] : old.tags).map((tag) => [tag.name, tag]));
  for (const tag of read.tags) byName.set(tag.name, { ...byName.get(tag.name), ...tag });
  return {
    parts: { tagset: { ...(!replace && old), ...read, tags: [...byName.values()] } },
    rows: read.tags,
    problems,
  };
}

function distinct<Row>(rows: readonly Row[]): Row[] {
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
}

async function readRows<Name extends ListName>(
  name: Name,
  old: ProjectData,
  { file, options, replace, withoutAffixes }: ListImport,
): Promise<ReadList> {
  const list: List<ListRow<Name>> = LISTS[name];
  const { entries, problems, categories, inflection } = await list.read(file, { ...options, tags: old.tagset.tags });
  const all: ListRow<Name>[] = [...(replace ? [] : old[name]), ...entries];
  const rows = list.merge?.(all) ?? distinct(all);
  const analyser = inflection &&
    !withoutAffixes && {
      roots: distinct([...old.roots, ...inflection.roots]),
      affixes: distinct([...old.affixes, ...inflection.affixes]),
    };
  return {
    parts: { [name]: rows, ...analyser, tagset: withTags(old.tagset, entries.flatMap(list.tagsOf)) },
    rows: entries,
    categories,
    inflection,
    problems,
  };
}

/** The file's rows, and the parts of the project as importing it leaves them. */
export function readList(target: ListTarget, input: ListImport): Promise<ReadList> {
  return input.name === 'tagset' ? readTags(target, input) : readRows(input.name, target.parts, input);
}

export interface ListPreview extends Pick<ReadList, 'categories'> {
  /** How many the lexicon's affixes make. */
  affixRules?: number;
  count: number;
  sample: string[];
  newTags: string[];
  problems: Problem[];
}

export async function listPreview(target: ListTarget, input: ListImport): Promise<ListPreview> {
  const { parts, rows, problems, categories, inflection } = await readList(target, input);
  const known = new Set(target.parts.tagset.tags.map(({ name }) => name));
  const inWords = (row: object): string =>
    input.name === 'ownRules' ? rulesText([row as Rule]) : Object.values(row).filter(Boolean).join(' · ');
  const newTags = parts.tagset.tags.map(({ name }) => name).filter((name) => !known.has(name));
  return {
    count: rows.length,
    sample: rows.slice(0, SAMPLE_ROWS).map(inWords),
    newTags,
    problems,
    categories,
    affixRules: inflection?.affixes.length,
  };
}

function writeRows<Name extends ListName>(parts: ProjectData, name: Name, format: ListFormat): Promise<Uint8Array> {
  const list: List<ListRow<Name>> = LISTS[name];
  return list.write(parts[name], format);
}

export interface ListExport {
  name: ListImport['name'];
  title: string;
  format: ListFormat;
}

export async function listFile(parts: ProjectData, { name, title, format }: ListExport): Promise<OutputFile> {
  const bytes = await (name === 'tagset' ? writeTagset(parts.tagset, format) : writeRows(parts, name, format));
  return { name: `${title}.${name === 'ownRules' ? 'txt' : format}`, bytes };
}
