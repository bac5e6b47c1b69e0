// A list of tags as a person pastes it: from a paper, a spreadsheet, a script or their head.
import { UNIVERSAL_PRESET } from './presets';
import { isUniversalTag, type TagDefinition, type Tagset } from './tagset';

/** A tag and what is said of it, in either order. */
type Entry = string[];

const LIST_MARK = /^(?:[-*•·–]|\(?\d+[.)])\s+(?=\S*[\p{L}\p{N}]|\S+\s+\S)/u;
const HEADER = /^(?:pos |part of speech )?(?:tags?|tagset|labels?|codes?|abbreviations?|abbr\.?|symbols?):?$/i;
const TABLE_RULE = /^[\s|:+]*[-=]{3,}[\s|:+=-]*$/;
const BRACKETED = /^(\S.*?)\s*\(([^()]+)\)$/;
const DEFINED = /^(\S.*?)(?:\s*=\s*|:\s+|:(?=\p{Ll})|\s+[-–—→]\s+|\s*[—→]\s*|\s{2,})(\S.*)$/u;

const isCode = (text: string): boolean => !/[\s\p{Ll}\p{Lo}]/u.test(text);
const unquoted = (text: string): string => text.trim().replace(/^(["'`“‘])(.*[^"'`].*)["'`”’]$/, '$2');

/** How little a cell looks like a tag: tags are short, in capitals, and have no spaces. */
function wordiness(text: string): number {
  return (/\s/.test(text) ? 100 : 0) + (isCode(text) ? 0 : 20) + Math.min(text.length, 19);
}

function definedEntry(text: string): Entry | undefined {
  return (DEFINED.exec(text) ?? BRACKETED.exec(text))?.slice(1);
}

/** `NN common noun`, or `common noun NN`. */
function codedEntry(text: string): Entry | undefined {
  const words = text.split(/\s+/);
  if (words.every(isCode)) return undefined;
  if (isCode(words[0])) return [words[0], words.slice(1).join(' ')];
  return isCode(words[words.length - 1]) ? [words.slice(0, -1).join(' '), ...words.slice(-1)] : undefined;
}

function entriesOfLine(line: string, isOnlyLine: boolean): Entry[] {
  const isTableRow = /^\|.*\|$/.test(line);
  if (isTableRow || line.includes('\t')) {
    const cells = (isTableRow ? line.slice(1, -1).split('|') : line.split('\t')).map(unquoted);
    const isRowOfTags = isOnlyLine && (cells.length > 2 || cells.every(isCode));
    return isRowOfTags ? cells.map((cell) => [cell]) : [cells];
  }
  const words = line.split(/\s+/);
  const pieces = line
    .split(/(?<=\S)[,;،、](?![^(]*\))|\s*\|\s*|\s\/\s/)
    .map(unquoted)
    .filter(Boolean);
  if (pieces.length > 1) {
    const described = pieces.map((piece) => definedEntry(piece) ?? codedEntry(piece));
    if (described.every((entry) => entry !== undefined)) return described;
    const areAlike = pieces.every((piece) => isCode(piece) === isCode(pieces[0]));
    // On one of several lines, `n,noun` is a tag and its description.
    const areTags = isOnlyLine ? areAlike || pieces.length > 2 : areAlike && (isCode(pieces[0]) || pieces.length > 2);
    if (areTags && pieces.every((piece) => !/\s/.test(piece))) return pieces.map((piece) => [piece]);
    if (!/\s/.test(pieces[0]))
      return [
        [pieces[0], unquoted(line.slice(line.indexOf(pieces[0]) + pieces[0].length).replace(/^["']?\s*[,;|]/, ''))],
      ];
  }
  const defined = definedEntry(line);
  if (words.every(isCode) && !(defined && words.length <= 3 && /[=:(]/.test(line))) return words.map((word) => [word]);
  if (defined) return [defined];
  // Mixed-case tags, such as `N V Adj Adv`, differ from a description in that each starts with a capital.
  const areAllTags = words.length > 2 && words.every((word) => !/^\p{Ll}/u.test(word));
  const coded = codedEntry(line);
  if (isOnlyLine && (areAllTags || !coded)) return words.map((word) => [word]);
  return [coded ?? [words[0], words.slice(1).join(' ')]];
}

/** The column that looks most like tags. Row numbers and repeated values are not tags. */
function tagColumnOf(entries: Entry[]): number {
  const full = entries.filter((entry) => entry.filter(Boolean).length > 1);
  const costs = (full[0] ?? ['']).map((_, column) => {
    const cells = full.map((entry) => entry[column] ?? '');
    if (cells.every((cell) => /^\d*\.?$/.test(cell))) return Infinity;
    const repeats = cells.length - new Set(cells).size;
    // An earlier column wins unless a later one is clearly more like tags.
    return cells.reduce((sum, cell) => sum + wordiness(cell) + 2 * column, 50 * repeats);
  });
  return costs.indexOf(Math.min(...costs));
}

function definitionOf(entry: Entry, column: number): TagDefinition {
  const cells = entry.filter(Boolean).length > 1 ? entry : [];
  const name = unquoted(cells[column] ?? entry.find(Boolean) ?? '');
  const others = cells.filter((cell, at) => at !== column && !/^\d*\.?$/.test(cell));
  const [description, example] = others.filter((cell) => !isUniversalTag(cell));
  const described = UNIVERSAL_PRESET.tagset.tags.find((tag) => tag.description === (description ?? name).toLowerCase());
  const universal = [...others, name].find(isUniversalTag) ?? described?.universal;
  return { name, ...(description && { description }), ...(example && { example }), ...(universal && { universal }) };
}

/** Each tag once, in the order given. */
export function parseTagList(text: string): TagDefinition[] {
  const lines = text
    .trim()
    .replace(/^[[{]([^]*,[^]*)[\]}]$/, '$1')
    .split(/[\r\n]+/)
    .map((line) =>
      line
        .replace(/^ +| +$/g, '')
        .replace(LIST_MARK, '')
        .replace(/(?<=\S)[,;]$/, ''),
    )
    .filter((line) => line.trim() !== '' && !TABLE_RULE.test(line));
  const rows = lines.map((line) => entriesOfLine(line, lines.length === 1));
  const hasHeader = rows.length > 1 && rows[0].flat().some((cell) => HEADER.test(cell));
  const entries = rows.slice(hasHeader ? 1 : 0).flat();
  const column = tagColumnOf(entries);
  const definitions = new Map<string, TagDefinition>();
  for (const definition of entries.map((entry) => definitionOf(entry, column))) {
    if (definition.name !== '' && !definitions.has(definition.name)) definitions.set(definition.name, definition);
  }
  return [...definitions.values()];
}

/** New tags go at the end. A tag that is there already only gains what it lacked. */
export function withDefinitions(tagset: Tagset, definitions: readonly TagDefinition[]): Tagset {
  const tags = new Map(tagset.tags.map((tag) => [tag.name, tag]));
  for (const definition of definitions) tags.set(definition.name, { ...definition, ...tags.get(definition.name) });
  return { ...tagset, tags: [...tags.values()] };
}
