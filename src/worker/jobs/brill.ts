import { InputError, type Problem, type Progress } from '../../corpus/problem';
import { renameInBrillFiles } from '../../project/rename-tag';
import type { BrillFiles } from '../../rules/brill-files';
import { tagsOfBrillFiles } from '../../rules/tags';
import { withTags, type Tagset } from '../../corpus/tagset';
import { readBrillBigrams, readBrillLexicon, readBrillRules, writeBrillFiles } from '../../formats/brill';
import { zipFiles } from '../../formats/bytes/zip';
import type { ListResult } from '../../formats/lists/list';
import type { InputFile } from '../../formats/types';
import { commitUnlessChanged } from '../../storage/commit';
import { readParts, readTexts } from '../../storage/read';
import { brillFilesOf } from '../../tagging/model/brill-export';
import { learnModel } from '../../tagging/model/learn';
import { setupOf } from '../setup';
import type { Exported } from './export';
import { inputFile } from './files';
import { respellings, startingTagset } from './imported-tags';
import { snapshotOf, type InProject } from './project';
import { trainingData } from './relearn';

export type BrillChoice = Partial<Record<keyof BrillFiles, File>>;

async function readBrill(files: BrillChoice): Promise<{ brill: BrillFiles; problems: Problem[] }> {
  const problems: Problem[] = [];
  async function read<Entry>(
    file: File | undefined,
    reader: (input: InputFile) => Promise<ListResult<Entry>>,
  ): Promise<Entry[]> {
    if (!file) return [];
    const list = await reader(await inputFile(file)).catch((error: Error) => {
      throw new InputError(`${file.name}: ${error.message}`);
    });
    for (const { line, message } of list.problems) problems.push({ line, message: `${message} (${file.name})` });
    return list.entries;
  }
  const brill = {
    lexicon: await read(files.lexicon, readBrillLexicon),
    lexicalRules: await read(files.lexicalRules, (input) => readBrillRules(input, 'lexical')),
    contextualRules: await read(files.contextualRules, (input) => readBrillRules(input, 'contextual')),
    bigrams: await read(files.bigrams, readBrillBigrams),
  };
  return { brill, problems };
}

interface BrillImport extends InProject {
  files: BrillChoice;
}

interface Adoption {
  brill: BrillFiles;
  tagset: Tagset;
  problems: Problem[];
  /** Their spellings of the project's tags, which are mended. */
  aliases: [string, string][];
  newTags: string[];
}

/** The files, and the project's tagset, as they would be stored. */
async function adopt({ projectId, files }: BrillImport): Promise<Adoption> {
  const { brill: given, problems } = await readBrill(files);
  const parts = await readParts(projectId, ['tagset', 'dictionary', 'ownRules']);
  const hasApproved = (await readTexts(projectId)).some(({ counts }) => counts.approvedTokens > 0);
  const uses = tagsOfBrillFiles(given).map((tag) => ({ tag, count: 1 }));
  const start = startingTagset(parts, hasApproved, uses);
  const aliases = new Map(respellings(start, uses).aliases);
  const brill = renameInBrillFiles(given, (tag) => aliases.get(tag) ?? tag);
  const tagset = withTags(start, tagsOfBrillFiles(brill));
  const newTags = tagset.tags.slice(start.tags.length).map(({ name }) => name);
  return { brill, tagset, problems, aliases: [...aliases], newTags };
}

export async function previewBrill(
  input: BrillImport,
): Promise<{ words: number; rules: number } & Pick<Adoption, 'problems' | 'aliases' | 'newTags'>> {
  const { brill, problems, aliases, newTags } = await adopt(input);
  const rules = brill.lexicalRules.length + brill.contextualRules.length;
  return { words: brill.lexicon.length, rules, problems, aliases, newTags };
}

export async function importBrill(input: BrillImport & { asOriginal: boolean }): Promise<void> {
  await commitUnlessChanged(input.projectId, 'import Brill’s files', async () => {
    const { brill, tagset } = await adopt(input);
    const { settings } = await readParts(input.projectId, ['settings']);
    return { parts: { brill, tagset, ...(input.asOriginal && { settings: { ...settings, method: 'brill' } }) } };
  });
}

/** Rules learned over an HMM mean little without it, so the files always come from Brill's own method. */
export async function exportBrill({ projectId }: InProject, progress: Progress): Promise<Exported> {
  const snapshot = await snapshotOf(projectId);
  const setup = setupOf({ ...snapshot.parts, settings: { ...snapshot.parts.settings, method: 'brill' } });
  const { files, warnings } = writeBrillFiles(brillFilesOf(learnModel(trainingData(snapshot), setup, progress)));
  return { file: { name: `${snapshot.parts.name} Brill files.zip`, bytes: zipFiles(files) }, warnings };
}
