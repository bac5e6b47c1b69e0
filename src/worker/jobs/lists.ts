import { InputError, type Problem } from '../../corpus/problem';
import type { Rule } from '../../rules/rule';
import { parseRules, rulesText } from '../../rules/text';
import { tagsOfRule } from '../../rules/tags';
import { withTags } from '../../corpus/tagset';
import { openText } from '../../formats/bytes/open';
import {
  mergeEntries,
  readBilingualDictionary,
  readDictionary,
  writeBilingualDictionary,
  writeDictionary,
} from '../../formats/lists/dictionary';
import { listOf, type ListFormat, type ListResult } from '../../formats/lists/list';
import {
  readAffixRules,
  readMorphemes,
  readRoots,
  writeAffixRules,
  writeMorphemes,
  writeRoots,
} from '../../formats/lists/morphology';
import { readTagset, writeTagset } from '../../formats/lists/tagset';
import { writeCsv, type Cell } from '../../formats/table/write-csv';
import { writeLatex } from '../../formats/table/write-latex';
import type { InputFile, TableOptions } from '../../formats/types';
import { commitUnlessChanged } from '../../storage/commit';
import type { ProjectData } from '../../project/parts';
import { readParts, readTexts } from '../../storage/read';
import { inputFile, type OutputFile } from './files';
import type { InProject } from './project';

const SAMPLE_ROWS = 5;

type ListName = 'dictionary' | 'bilingual' | 'roots' | 'affixes' | 'morphemes' | 'ownRules';
export type ListRow<Name extends ListName> = ProjectData[Name][number];

interface List<Row> {
  read: (file: InputFile, options: TableOptions) => Promise<ListResult<Row>>;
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

export interface ListFile extends InProject {
  name: ListName | 'tagset';
  file: File;
  options: TableOptions;
  replace: boolean;
}

interface ReadList {
  parts: Partial<ProjectData> & Pick<ProjectData, 'tagset'>;
  rows: object[];
  problems: Problem[];
}

async function readTags({ projectId, file, options, replace }: ListFile): Promise<ReadList> {
  const { tagset: read, problems } = await readTagset(await inputFile(file), options);
  const { tagset: old } = await readParts(projectId, ['tagset']);
  if (replace && (await readTexts(projectId)).some(({ counts }) => counts.approvedTokens > 0)) {
    throw new InputError(
      'Approved sentences use the present tags, so they cannot be replaced. Add the file’s tags, then merge the old ones into them.',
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

async function readRows<Name extends ListName>(
  name: Name,
  { projectId, file, options, replace }: ListFile,
): Promise<ReadList> {
  const list: List<ListRow<Name>> = LISTS[name];
  const { entries, problems } = await list.read(await inputFile(file), options);
  const old = await readParts<Name | 'tagset'>(projectId, [name, 'tagset']);
  const all: ListRow<Name>[] = [...(replace ? [] : old[name]), ...entries];
  const rows = list.merge?.(all) ?? [...new Map(all.map((row) => [JSON.stringify(row), row])).values()];
  return {
    parts: { [name]: rows, tagset: withTags(old.tagset, entries.flatMap(list.tagsOf)) },
    rows: entries,
    problems,
  };
}

function readAny(input: ListFile): Promise<ReadList> {
  return input.name === 'tagset' ? readTags(input) : readRows(input.name, input);
}

export interface ListPreview {
  count: number;
  sample: string[];
  newTags: string[];
  problems: Problem[];
}

export async function previewList(input: ListFile): Promise<ListPreview> {
  const { parts, rows, problems } = await readAny(input);
  const known = new Set((await readParts(input.projectId, ['tagset'])).tagset.tags.map(({ name }) => name));
  const inWords = (row: object): string =>
    input.name === 'ownRules' ? rulesText([row as Rule]) : Object.values(row).filter(Boolean).join(' · ');
  const newTags = parts.tagset.tags.map(({ name }) => name).filter((name) => !known.has(name));
  return { count: rows.length, sample: rows.slice(0, SAMPLE_ROWS).map(inWords), newTags, problems };
}

export async function importList(input: ListFile): Promise<void> {
  await commitUnlessChanged(input.projectId, `import “${input.file.name}”`, async () => ({
    parts: (await readAny(input)).parts,
  }));
}

async function writeRows<Name extends ListName>(
  projectId: string,
  name: Name,
  format: ListFormat,
): Promise<Uint8Array> {
  const list: List<ListRow<Name>> = LISTS[name];
  return list.write((await readParts(projectId, [name]))[name], format);
}

export async function exportList(
  input: InProject & { name: ListFile['name']; title: string; format: ListFormat },
): Promise<OutputFile> {
  const { projectId, name, title, format } = input;
  const bytes =
    name === 'tagset'
      ? await writeTagset((await readParts(projectId, [name])).tagset, format)
      : await writeRows(projectId, name, format);
  return { name: `${title}.${name === 'ownRules' ? 'txt' : format}`, bytes };
}

/** A figure must reach the spreadsheet as a number, and a row's name as text even if it looks like one. */
function withNumbers(row: Cell[], index: number): Cell[] {
  return row.map((cell, at) => (index > 0 && at > 0 && /^\d+\.\d+$/.test(String(cell)) ? Number(cell) : cell));
}

/** A table of figures, whose first row is its header. */
export async function exportTable(input: {
  title: string;
  caption: string;
  rows: Cell[][];
  format: 'csv' | 'tex';
}): Promise<OutputFile> {
  const { title, caption, rows, format } = input;
  const bytes =
    format === 'csv' ? writeCsv(rows.map(withNumbers)) : new TextEncoder().encode(writeLatex(rows, caption));
  return { name: `${title}.${format}`, bytes };
}
