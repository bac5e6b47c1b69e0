import type { Problem } from '../../corpus/problem';
import { parseTagList } from '../../corpus/tag-list';
import { isUniversalTag, type TagDefinition, type Tagset } from '../../corpus/tagset';
import { extensionOf, openFile } from '../bytes/open';
import { TAG_HEADERS } from '../corpus/columns';
import { checkTagCount } from '../corpus/tags';
import type { InputFile, TableOptions } from '../types';
import { quoted } from '../wording';
import { listOf, readList, writeList, type ListFormat, type ListRow, type ListShape } from './list';

type Column = 'tag' | 'description' | 'example' | 'universal' | 'key' | 'default';

const TAGSET: ListShape<Column> = {
  headers: {
    tag: [...TAG_HEADERS, 'xpos', 'abbreviation', 'code', 'name'],
    description: ['description', 'meaning', 'definition', 'name'],
    example: ['example', 'examples'],
    universal: ['universal', 'universal tag', 'upos', 'ud'],
    key: ['key', 'shortcut'],
    default: ['default for', 'default'],
  },
  required: ['tag'],
  rest: 'description',
};

function definitionOf({ line, cells }: ListRow<Column>, problems: Problem[]): TagDefinition {
  const { tag: name, description, example } = cells;
  const definition: TagDefinition = { name, ...(description && { description }), ...(example && { example }) };
  const universal = cells.universal.toUpperCase() || name;
  if (isUniversalTag(universal)) definition.universal = universal;
  else if (cells.universal !== '')
    problems.push({ line, message: `${quoted(cells.universal)} is not a Universal tag.` });
  if ([...cells.key].length === 1) definition.key = cells.key;
  else if (cells.key !== '') problems.push({ line, message: `The key ${quoted(cells.key)} is not a single letter.` });
  return definition;
}

/** A text file that is not a table may list its tags in any way that can be pasted. */
async function readPlainList(file: InputFile, options: TableOptions): Promise<TagDefinition[] | undefined> {
  const opened = await openFile(file, options.encoding);
  if (opened.kind !== 'text' || options.separator || opened.text.includes('\t')) return undefined;
  const isTable = extensionOf(file.name) === 'csv' || /^[^\s,;]+([,;](?! )[^,;\n]*){2,}\n/.test(opened.text);
  return isTable && opened.text.trim().includes('\n') ? undefined : parseTagList(opened.text);
}

export async function readTagset(
  file: InputFile,
  options: TableOptions = {},
): Promise<{ tagset: Tagset; problems: Problem[] }> {
  const { rows, hasHeader, problems } = await readList(file, TAGSET, options);
  const tags = hasHeader ? undefined : await readPlainList(file, options);
  if (tags) {
    checkTagCount(tags.length);
    return { tagset: { tags }, problems: problems.filter(({ line }) => line === undefined) };
  }
  const definitions = new Map<string, TagDefinition>();
  const defaults: Omit<Tagset, 'tags'> = {};
  for (const row of rows) {
    const { tag } = row.cells;
    if (definitions.has(tag)) problems.push({ line: row.line, message: `The tag ${quoted(tag)} is already listed.` });
    else definitions.set(tag, definitionOf(row, problems));
    if (/proper/i.test(row.cells.default)) defaults.properNoun ??= tag;
    if (/(?<!proper[ -]?)noun/i.test(row.cells.default)) defaults.noun ??= tag;
  }
  checkTagCount(definitions.size);
  const list = listOf([...definitions.values()], problems);
  return { tagset: { tags: list.entries, ...defaults }, problems: list.problems };
}

export function writeTagset(tagset: Tagset, format: ListFormat): Promise<Uint8Array<ArrayBuffer>> {
  const records = tagset.tags.map(({ name, description = '', example = '', universal = '', key = '' }) => {
    const roles = [name === tagset.noun && 'noun', name === tagset.properNoun && 'proper noun'];
    return { tag: name, description, example, universal, key, default: roles.filter(Boolean).join(', ') };
  });
  return writeList(records, TAGSET, format);
}
