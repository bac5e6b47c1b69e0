import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ConlluColumn } from '../corpus/carried';
import type { WordLayer } from '../corpus/layers';
import { InputError } from '../corpus/problem';
import { isPartlyChecked } from '../corpus/checked';
import { formsOf, type Sentence } from '../corpus/sentence';
import { WrongColumnError } from '../formats/corpus/tags';
import { TIER_ROLES, type TierRoles } from '../formats/field/tiers';
import { FORMATS, namesOf } from '../formats/list';
import { readCorpus } from '../formats/read';
import { COLUMN_ROLES, SENTENCE_BREAKS } from '../formats/types';
import type { ColumnRole, InputFile, ReadOptions, ReadResult, SentenceBreaks, TagUse } from '../formats/types';
import { counted, quoted } from '../formats/wording';
import { trainingDataOf } from '../project/training-data';
import type { TrainingData } from '../tagging/tagger';
import { addGroup, commaList, pairList } from './arguments';
import { readWith } from './files';
import { inform, placed, warn } from './terminal';
import {
  cleanUpRemark,
  cleanUpsOf,
  tokenizerFlagsIn,
  tokenizerOf,
  tokenizerOptions,
  type TokenizerFlags,
} from './tokenizer-flags';

export interface InputFlags extends TokenizerFlags {
  /** Words without tags are expected. */
  partial?: boolean;
  from?: string;
  column?: ConlluColumn;
  encoding?: string;
  separator?: string;
  columns?: ColumnRole[];
  tagColumn?: string;
  sentenceBreaks?: SentenceBreaks;
  header?: boolean;
  sheet?: string;
  tiers?: TierRoles;
  mergeTags?: boolean;
  layers?: readonly WordLayer[];
  /** Not a flag: a CoNLL-U file whose UPOS is empty is read by XPOS. */
  fallsBackToXpos?: boolean;
}

function columnRoles(text: string): ColumnRole[] {
  return commaList(text).map((name) => {
    const role = COLUMN_ROLES.find((each) => each === name);
    if (!role) throw new InvalidArgumentError(`The roles are ${COLUMN_ROLES.join(', ')}.`);
    return role;
  });
}

function tierRoles(text: string, earlier?: TierRoles): TierRoles {
  return pairList(text, earlier).map(([tier, name]) => {
    const role = TIER_ROLES.find((each) => each === name);
    if (!role) throw new InvalidArgumentError(`The roles are ${TIER_ROLES.join(', ')}.`);
    return [tier, role];
  });
}

export function addInputOptions(command: Command): Command {
  addGroup(command, 'Reading (detected unless given):', [
    new Option('--from <format>', 'the format of the input').choices(namesOf(FORMATS)),
    new Option('--column <column>', 'the CoNLL-U column to read and write (default: upos)').choices(['upos', 'xpos']),
    new Option('--encoding <name>', 'such as windows-1250'),
    new Option('--separator <mark>', 'between a word and its tag, or between columns; "tab" for a tab'),
    new Option('--columns <roles>', "the roles of a table's columns, such as sentence,word,other,tag").argParser(
      columnRoles,
    ),
    new Option('--tag-column <column>', 'the column, key or attribute that holds the tags, by its name or number'),
    new Option(
      '--sentence-breaks <where>',
      'in ready-made tokens: only where the file marks them, or also at punctuation',
    ).choices(SENTENCE_BREAKS),
    new Option('--header', 'the table has a header row'),
    new Option('--no-header', 'the table has none'),
    new Option('--sheet <name>', 'the sheet of a workbook'),
    new Option('--tiers <roles>', 'the roles of tiers, markers or writing systems, such as ps=tag,nt=ignore').argParser(
      tierRoles,
    ),
    new Option('--merge-tags', 'merge tags that differ only in letter case'),
  ]);
  return addGroup(command, 'Tokenising raw text:', tokenizerOptions());
}

/** The flags for a command's other files, which need not have the main file's format or layout. */
export function sharedFlags(flags: InputFlags): InputFlags {
  return { column: flags.column, ...tokenizerFlagsIn(flags) };
}

function readOptions(flags: InputFlags): ReadOptions {
  const { from: format, column, encoding, columns, tagColumn, sentenceBreaks, sheet, tiers, layers } = flags;
  return {
    ...{ format, column, encoding, columns, tagColumn, sentenceBreaks, sheet, tiers, layers },
    separator: flags.separator === 'tab' || flags.separator === '\\t' ? '\t' : flags.separator,
    hasHeader: flags.header,
    mergeSimilarTags: flags.mergeTags,
    tokenizer: tokenizerOf(flags),
    cleanUps: cleanUpsOf(flags),
    defaultColumn: 'upos',
  };
}

async function readFile(file: InputFile, options: ReadOptions, fallsBackToXpos?: boolean): Promise<ReadResult> {
  const read = await readCorpus(file, options).catch((error: unknown) => {
    if (!(error instanceof WrongColumnError)) throw error;
    const flag = error.detected.columns ? '--tag-column' : '--column';
    throw new InputError(error.message.replace(/\.$/, ` with ${flag}.`));
  });
  if (!fallsBackToXpos || options.column || read.detected.column !== 'upos' || read.tags.length > 0) return read;
  const other = await readCorpus(file, { ...options, column: 'xpos' });
  const notice = 'The UPOS column has no tags, so they are read from XPOS, as --column xpos does.';
  return other.tags.length > 0 ? { ...other, notices: [notice, ...other.notices] } : read;
}

function reportChoices(path: string, { detected, notices, similarTags }: ReadResult, flags: InputFlags): void {
  for (const message of notices) inform(placed(path, { message }));
  if (detected.encodingGuessed && detected.encodingGuesses) {
    const readings = detected.encodingGuesses.map(({ encoding, sample }) => `${encoding} gives ${quoted(sample)}`);
    inform(placed(path, { message: `If the letters are wrong, choose with --encoding: ${readings.join('; ')}.` }));
  }
  for (const message of (detected.cleanUps ?? []).map(cleanUpRemark)) if (message) warn(placed(path, { message }));
  for (const group of flags.mergeTags ? [] : similarTags) {
    warn(placed(path, { message: `The tags ${group.join(' and ')} look alike; --merge-tags makes them one.` }));
  }
}

export async function readInput(
  path: string,
  flags: InputFlags,
  knownForms?: ReadOptions['knownForms'],
): Promise<ReadResult> {
  const read = await readWith(path, async (file) => {
    const result = await readFile(file, { ...readOptions(flags), knownForms }, flags.fallsBackToXpos);
    return { ...result, problems: result.problems.filter(({ isMissingTag }) => !(flags.partial && isMissingTag)) };
  });
  reportChoices(path, read, flags);
  return read;
}

export function absentTags({ detected }: ReadResult): string {
  if (detected.format !== 'conllu') return `The file was read as ${detected.format}, and has no tags`;
  const [empty, other] = detected.column === 'xpos' ? ['XPOS', 'upos'] : ['UPOS', 'xpos'];
  return `The ${empty} column has no tags; --column ${other} reads the other`;
}

export async function readTagged(path: string, flags: InputFlags): Promise<ReadResult> {
  const read = await readInput(path, flags);
  if (read.tags.length === 0) throw new InputError(placed(path, { message: `${absentTags(read)}.` }));
  return read;
}

interface GoalCorpus {
  data: TrainingData;
  sentences: Sentence[];
  tags: TagUse[];
}

function checkWholeSentences(path: string, sentences: readonly Sentence[]): void {
  const unapproved = sentences.filter(({ approved }) => !approved);
  const advice = unapproved.some(isPartlyChecked) ? '; train --partial learns from single words' : '';
  if (unapproved.length === sentences.length) {
    throw new InputError(placed(path, { message: `No sentence is fully tagged and approved${advice}.` }));
  }
  if (unapproved.length === 0) return;
  const message = `The tags of ${counted(unapproved.length, 'unapproved or partly tagged sentence')} are not used${advice}.`;
  warn(placed(path, { message }));
}

/** The approved sentences of the files, and with `partial` their checked words. The rest counts as untagged text. */
export async function readGoal(paths: readonly string[], flags: InputFlags): Promise<GoalCorpus> {
  const reads: ReadResult[] = [];
  for (const path of paths) {
    const read = flags.partial ? await readInput(path, flags) : await readTagged(path, flags);
    if (!flags.partial) checkWholeSentences(path, read.sentences);
    reads.push(read);
  }
  const sentences = reads.flatMap((read) => read.sentences);
  const all = trainingDataOf(sentences);
  const data = flags.partial
    ? all
    : { goal: all.goal, untagged: sentences.filter(({ approved }) => !approved).map(formsOf) };
  return { data, sentences, tags: reads.flatMap((read) => read.tags) };
}
