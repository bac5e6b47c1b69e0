// The lexicon, rule and bigram files of Eric Brill's tagger, version 1.14.
import {
  BIGRAM_EDGE,
  brillItem,
  brillNotation,
  fromBrillItem,
  parseContextualRule,
  parseLexicalRule,
} from '../rules/brill-notation';
import { escaped, unescaped } from '../corpus/escapes';
import { InputError } from '../corpus/problem';
import type { BrillFiles } from '../rules/brill-files';
import type { DictionaryEntry } from '../corpus/word-lists';
import type { Rule } from '../rules/rule';
import { parseByLine, ruleText } from '../rules/text';
import { encode } from './bytes/encode';
import { openText } from './bytes/open';
import { checkTagCount } from './corpus/tags';
import { mergeEntries } from './lists/dictionary';
import { listOf, type ListResult } from './lists/list';
import type { InputFile, TableOptions } from './types';
import { quoted } from './wording';

type EncodingOption = Pick<TableOptions, 'encoding'>;

/** `entryOf` gives an entry, or what is wrong with the line. */
async function readItems<Entry extends object>(
  file: InputFile,
  { encoding }: EncodingOption,
  entryOf: (items: string[]) => Entry | string,
): Promise<ListResult<Entry>> {
  const { text, problems } = await openText(file, encoding);
  const entries: Entry[] = [];
  text.split('\n').forEach((line, at) => {
    const items = line.match(/\S+/g);
    const entry = items && entryOf(items);
    if (typeof entry === 'string') problems.push({ line: at + 1, message: entry });
    else if (entry) entries.push(entry);
  });
  return listOf(entries, problems);
}

export async function readBrillLexicon(
  file: InputFile,
  options: EncodingOption = {},
): Promise<ListResult<DictionaryEntry>> {
  const read = await readItems(file, options, (items) => {
    const [word, ...tags] = items.map(unescaped);
    return tags.length > 0 ? { word, tags } : `${quoted(word)} has no tag.`;
  });
  if (read.entries.length === 0) throw new InputError('The lexicon is empty.');
  checkTagCount(new Set(read.entries.flatMap((entry) => entry.tags)).size);
  return { ...read, entries: mergeEntries(read.entries) };
}

export function readBrillBigrams(
  file: InputFile,
  options: EncodingOption = {},
): Promise<ListResult<BrillFiles['bigrams'][number]>> {
  return readItems<BrillFiles['bigrams'][number]>(file, options, (items) =>
    items.length === 2 ? [fromBrillItem(items[0], BIGRAM_EDGE), unescaped(items[1])] : 'A bigram is two words.',
  );
}

const PARSERS = { lexical: parseLexicalRule, contextual: parseContextualRule };

/** Each bad line is named, and the rest are loaded. */
export async function readBrillRules(
  file: InputFile,
  kind: 'lexical' | 'contextual',
  options: EncodingOption = {},
): Promise<ListResult<Rule>> {
  const opened = await openText(file, options.encoding);
  const { rules, problems } = parseByLine(opened.text, (line) => {
    const rule = PARSERS[kind](line);
    if (rule) return rule;
    const isGlued = /\S(has|delete|add)(suf|pref)\s|\S(char|goodleft|goodright)\s/.test(line) && kind === 'lexical';
    throw new InputError(`${quoted(line)} is not a ${kind} rule${isGlued ? ': a space seems to be missing' : ''}.`);
  });
  return listOf(rules, opened.problems.concat(problems));
}

export interface WrittenBrillFiles {
  /** Under the names that the original uses. The bigram list is there only if it is not empty. */
  files: Map<string, Uint8Array<ArrayBuffer>>;
  /** One for each rule that Brill's syntax cannot say. */
  warnings: string[];
}

export function writeBrillFiles({ lexicon, lexicalRules, contextualRules, bigrams }: BrillFiles): WrittenBrillFiles {
  const warnings: string[] = [];
  const ruleLines: Record<Rule['scope'], string[]> = { unknown: [], all: [] };
  for (const rule of [...lexicalRules, ...contextualRules]) {
    const line = brillNotation(rule);
    if (line) ruleLines[rule.scope].push(line);
    else warnings.push(`Brill's syntax cannot say this rule, so it is left out: ${ruleText(rule)}`);
  }
  const fileOf = (lines: string[]): Uint8Array<ArrayBuffer> => encode(lines.map((line) => `${line}\n`).join(''));
  const files = new Map([
    ['LEXICON', fileOf(lexicon.map(({ word, tags }) => [word, ...tags].map(escaped).join(' ')))],
    ['LEXICALRULEFILE', fileOf(ruleLines.unknown)],
    ['CONTEXTUALRULEFILE', fileOf(ruleLines.all)],
  ]);
  const pairs = bigrams.map(([left, right]) => `${brillItem(left, BIGRAM_EDGE)} ${escaped(right)}`);
  if (pairs.length > 0) files.set('BIGRAMS', fileOf(pairs));
  return { files, warnings };
}
