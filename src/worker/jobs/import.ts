import { UNIVERSAL_PRESET } from '../../corpus/presets';
import { InputError, type Problem, type Progress } from '../../corpus/problem';
import { renameInSentence } from '../../project/rename-tag';
import { countTokens, type Sentence } from '../../corpus/sentence';
import type { Tagset } from '../../corpus/tagset';
import { readCorpus } from '../../formats/read';
import type { Detected, ReadOptions, ReadResult } from '../../formats/types';
import { commit } from '../../storage/commit';
import { fingerprintOf, newText, orderAfter } from '../../project/new-text';
import { DEFAULT_PARTS } from '../../project/parts';
import type { Patch } from '../../project/patch';
import type { TextRole } from '../../project/text';
import { newId, type TextRow } from '../../storage/rows';
import { createProject } from '../../storage/projects';
import { readParts, readTexts } from '../../storage/read';
import { holdsProject, inputFile } from './files';
import { respellings, startingTagset, withImportedTags } from './imported-tags';

const SAMPLE_SENTENCES = 4;
const SAMPLE_TOKENS = 40;
/** The share of an import's time that reading takes; storing takes the rest. */
const READING_SHARE = 0.2;
const NEEDED_PARTS = ['tagset', 'tokenizer', 'dictionary', 'ownRules'] as const;

export interface ImportItem {
  file: File;
  name: string;
  role: TextRole;
  options: ReadOptions;
  /** Keeps the spellings that published data has for a preset's tags. */
  keepAliases?: boolean;
}

export interface Preview {
  detected: Detected;
  problems: Problem[];
  sentences: number;
  approved: number;
  tokens: number;
  hasTags: boolean;
  sample: Sentence[];
  newTags: string[];
  aliases: [string, string][];
  similarTags: string[][];
  fingerprint: string;
  /** The name of a text that has the same words. */
  sameAs?: string;
}

type Target = Pick<typeof DEFAULT_PARTS, (typeof NEEDED_PARTS)[number]> & { texts: TextRow[] };

/** With no id, the project that the import will create. */
async function readTarget(projectId: string | undefined): Promise<Target> {
  if (projectId === undefined) return { ...DEFAULT_PARTS, tagset: UNIVERSAL_PRESET.tagset, texts: [] };
  return { ...(await readParts(projectId, NEEDED_PARTS)), texts: await readTexts(projectId) };
}

async function read({ file, options }: ImportItem, { tokenizer }: Target): Promise<ReadResult> {
  if (await holdsProject(file)) {
    throw new InputError(
      'This is a project file. Open it by itself from the start page, or merge it under Texts, Team.',
    );
  }
  return readCorpus(await inputFile(file), { tokenizer, ...options });
}

/** The file in the spelling of the project's tags, and the tagset that it leaves. */
function fitted(result: ReadResult, item: ImportItem, tagset: Tagset): { sentences: Sentence[]; tagset: Tagset } {
  const { aliases, cases } = respellings(tagset, result.tags);
  const spellings = new Map([...(item.keepAliases ? [] : aliases), ...(item.options.mergeSimilarTags ? cases : [])]);
  const respell = (tag: string): string => spellings.get(tag) ?? tag;
  return {
    sentences:
      spellings.size === 0 ? result.sentences : result.sentences.map((sentence) => renameInSentence(sentence, respell)),
    tagset: withImportedTags(
      tagset,
      result.tags.map((use) => ({ ...use, tag: respell(use.tag) })),
    ),
  };
}

export async function previewFile({ projectId, item }: { projectId?: string; item: ImportItem }): Promise<Preview> {
  const target = await readTarget(projectId);
  const result = await read(item, target);
  const before = startingTagset(target, target.texts.length > 0, result.tags);
  const { sentences, tagset } = fitted(result, item, before);
  const { aliases, cases } = respellings(before, result.tags);
  const fingerprint = fingerprintOf(sentences);
  return {
    detected: result.detected,
    problems: result.problems,
    sentences: sentences.length,
    approved: sentences.filter(({ approved }) => approved).length,
    tokens: countTokens(sentences),
    hasTags: result.tags.length > 0,
    sample: sentences
      .slice(0, SAMPLE_SENTENCES)
      .map(({ tokens, approved }) => ({ approved, tokens: tokens.slice(0, SAMPLE_TOKENS) })),
    newTags: tagset.tags.slice(before.tags.length).map(({ name }) => name),
    aliases,
    similarTags: [...result.similarTags, ...cases.filter(([tag]) => !result.similarTags.flat().includes(tag))],
    fingerprint,
    sameAs: target.texts.find((text) => text.fingerprint === fingerprint)?.name,
  };
}

function patchFor(
  target: Target,
  items: ImportItem[],
  results: ReadResult[],
): Required<Pick<Patch, 'texts' | 'sentences' | 'parts'>> {
  let tagset = startingTagset(
    target,
    target.texts.length > 0,
    results.flatMap(({ tags }) => tags),
  );
  const added = items.map((item, at) => {
    const fit = fitted(results[at], item, tagset);
    tagset = fit.tagset;
    return newText(
      { id: newId(), name: item.name, role: item.role, order: orderAfter(target.texts) + at },
      fit.sentences,
    );
  });
  return {
    texts: added.map(({ text }) => text),
    sentences: added.flatMap(({ sentences }) => sentences),
    parts: { tagset },
  };
}

export interface Imported {
  projectId: string;
  /** The first new sentence to do, if there is one. */
  startAt?: string;
}

/** Stores all the files or none. With no id, it makes a project for them. */
export async function importFiles(
  input: { projectId?: string; items: ImportItem[] },
  progress: Progress,
): Promise<Imported> {
  const { items } = input;
  const target = await readTarget(input.projectId);
  const results: ReadResult[] = [];
  for (const item of items) {
    results.push(await read(item, target));
    progress((READING_SHARE * results.length) / items.length);
  }
  const storing: Progress = (fraction) => progress(READING_SHARE + (1 - READING_SHARE) * fraction);
  const projectId = input.projectId ?? newId();
  let startAt: string | undefined;
  async function build(): Promise<Patch> {
    const patch = patchFor(input.projectId ? await readTarget(projectId) : target, items, results);
    startAt = patch.sentences.find(({ approved }) => !approved)?.id;
    return input.projectId ? patch : { ...patch, parts: { ...patch.parts, name: items[0].name } };
  }
  if (input.projectId)
    await commit(
      projectId,
      items.length === 1 ? `add “${items[0].name}”` : `add ${items.length} texts`,
      build,
      storing,
    );
  else await createProject(projectId, await build(), storing);
  return { projectId, startAt };
}
