// The options that shape a tagger, shared by every command that trains one.
import { Option, type Command } from 'commander';
import { InputError } from '../corpus/problem';
import { NO_RESOURCES, type Resources } from '../tagging/resources';
import type { Rule } from '../rules/rule';
import { parseRules } from '../rules/text';
import { formsOf, type Sentence } from '../corpus/sentence';
import { DEFAULT_TAGGER_SETTINGS } from '../tagging/settings';
import { METHOD_NAMES, type MethodName } from '../tagging/methods/labels';
import { withTags, type Tagset } from '../corpus/tagset';
import { openText } from '../formats/bytes/open';
import type { CategoryTable } from '../formats/field/lexicon/category-table';
import { readDictionary } from '../formats/lists/dictionary';
import type { ListResult } from '../formats/lists/list';
import { readAffixRules, readMorphemes, readRoots } from '../formats/lists/morphology';
import type { InputFile } from '../formats/types';
import type { TaggerSetup, TrainingData } from '../tagging/tagger';
import { learnKnownForms } from '../tokenizer/known-forms';
import { addGroup, pairList, repeated, wholeNumber } from './arguments';
import { readGoal, readInput, sharedFlags, type InputFlags } from './corpus-input';
import { readWith } from './files';
import { checkLayerSources, layersOption } from './layers';
import { tagsetFor, tagsetOption } from './tagset';
import { placed, warn } from './terminal';

export interface SetupFlags {
  method: MethodName;
  tagset?: string;
  dictionary?: string;
  categories?: CategoryTable;
  roots?: string;
  affixes?: string;
  morphemes?: string;
  rules?: string;
  text?: string[];
  lexicalThreshold: number;
  contextualThreshold: number;
  affixLength: number;
}

export function setupOptions(): Option[] {
  const defaults = DEFAULT_TAGGER_SETTINGS;
  const numeric = (flags: string, help: string, value: number, most?: number): Option =>
    new Option(flags, help).argParser(wholeNumber(1, most)).default(value);
  return [
    new Option('--method <method>', 'the way to tag').choices(METHOD_NAMES).default(defaults.method),
    tagsetOption(),
    layersOption('learn these as well as tags'),
    new Option(
      '--dictionary <file>',
      'a table of word, likeliest tag, other tags, gloss, lemma, features; or a LIFT or MDF lexicon',
    ),
    new Option('--categories <table>', "the tags of a lexicon's categories, such as Noun=n,Affix=").argParser(pairList),
    new Option('--roots <file>', "the analyser's roots"),
    new Option('--affixes <file>', "the analyser's affix rules"),
    new Option('--morphemes <file>', "the analyser's morphemes"),
    new Option('--rules <file>', 'your own rules, which run last'),
    new Option('--text <file>', 'untagged text, as further evidence; may be repeated').argParser(repeated),
    numeric('--lexical-threshold <score>', 'the lowest score of a lexical rule', defaults.lexicalThreshold),
    numeric('--contextual-threshold <score>', 'the lowest score of a contextual rule', defaults.contextualThreshold),
    numeric('--affix-length <letters>', 'the longest affix to learn from', defaults.affixLength, 12),
  ];
}

export function addSetupOptions(command: Command): Command {
  return addGroup(command, 'The tagger:', setupOptions());
}

export async function entriesOf<Entry>(
  path: string | undefined,
  reader: (file: InputFile) => Promise<ListResult<Entry>>,
): Promise<Entry[]> {
  return path === undefined ? [] : (await readWith(path, reader)).entries;
}

/** Own rules always win, so a tagger that lacked one of them would not be the tagger asked for. */
async function readOwnRules(file: InputFile): Promise<ListResult<Rule>> {
  const opened = await openText(file);
  const { rules, problems } = parseRules(opened.text);
  if (problems.length > 0) throw new InputError(problems[0].message, problems[0].line);
  return { entries: rules, problems: opened.problems };
}

async function readDictionaryFile(
  { dictionary: path, categories = [] }: SetupFlags,
  { tags }: Tagset,
): Promise<Partial<Resources>> {
  const read =
    path === undefined ? undefined : await readWith(path, (file) => readDictionary(file, { tags, categories }));
  const unknown = categories.find(([name]) => !read?.categories?.some(({ category }) => category === name));
  if (unknown)
    throw new InputError(`--categories names "${unknown[0]}", and --dictionary is no lexicon with that category.`);
  if (path !== undefined && read?.categories) {
    const table = read.categories.map(({ category, tag }) => `${category}=${tag}`).join(', ');
    warn(placed(path, { message: `The categories became these tags, which --categories changes: ${table}.` }));
  }
  return { dictionary: read?.entries ?? [], ...read?.inflection };
}

async function readResources(flags: SetupFlags, tagset: Tagset): Promise<Resources> {
  if (flags.roots !== undefined && flags.affixes === undefined)
    throw new InputError('--roots needs --affixes as well.');
  return {
    ...NO_RESOURCES,
    ...(await readDictionaryFile(flags, tagset)),
    // These take the place of a lexicon's own stems and affixes.
    ...(flags.affixes !== undefined && {
      roots: await entriesOf(flags.roots, readRoots),
      affixes: await entriesOf(flags.affixes, readAffixRules),
    }),
    morphemes: await entriesOf(flags.morphemes, readMorphemes),
    ownRules: await entriesOf(flags.rules, readOwnRules),
  };
}

export async function readTraining(
  paths: readonly string[],
  flags: SetupFlags & InputFlags,
): Promise<{ data: TrainingData; setup: TaggerSetup; sentences: Sentence[] }> {
  const corpus = await readGoal(paths, flags);
  const corpusTags = await tagsetFor(flags.tagset, corpus.tags);
  const resources = await readResources(flags, corpusTags);
  checkLayerSources(flags.layers ?? [], [...corpus.data.goal, ...(corpus.data.partial ?? [])], resources);
  const knownForms = (): string[] =>
    learnKnownForms({
      sentences: corpus.data.goal.map(({ forms }) => forms.map((form) => ({ form, after: ' ' }))),
      dictionary: resources.dictionary.map(({ word }) => word),
    });
  let { untagged = [] } = corpus.data;
  for (const path of flags.text ?? []) {
    untagged = untagged.concat((await readInput(path, sharedFlags(flags), knownForms)).sentences.map(formsOf));
  }
  const listed = resources.dictionary.flatMap((entry) => entry.tags);
  const tagset = withTags(corpusTags, listed);
  const { method, lexicalThreshold, contextualThreshold, affixLength } = flags;
  const settings = { ...DEFAULT_TAGGER_SETTINGS, method, lexicalThreshold, contextualThreshold, affixLength };
  return {
    data: { ...corpus.data, untagged },
    setup: { tagset, settings, resources, layers: flags.layers },
    sentences: corpus.sentences,
  };
}
