import { InputError, type Problem, type Progress } from '../../corpus/problem';
import { fitBrillFiles, type FittedBrillFiles } from '../../project/brill-import';
import type { BrillFiles } from '../../rules/brill-files';
import { readBrillBigrams, readBrillLexicon, readBrillRules, writeBrillFiles } from '../../formats/brill';
import { zipFiles } from '../../formats/bytes/zip';
import type { ListResult } from '../../formats/lists/list';
import type { InputFile } from '../../formats/types';
import type { Exported } from '../../project/output-file';
import { commitUnlessChanged } from '../../storage/commit';
import { readParts } from '../../storage/read';
import { brillFilesOf } from '../../tagging/model/brill-export';
import { learnModel } from '../../tagging/model/learn';
import { setupOf } from '../../project/tagger-setup';
import { inputFile } from './files';
import { listTargetOf } from './lists';
import { snapshotOf, type InProject } from './project';
import { trainingData } from '../../project/training-data';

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

type Fitted = FittedBrillFiles & { problems: Problem[] };

async function readAndFit({ projectId, files }: BrillImport): Promise<Fitted> {
  const { brill, problems } = await readBrill(files);
  return { ...fitBrillFiles(await listTargetOf(projectId), brill), problems };
}

export async function previewBrill(
  input: BrillImport,
): Promise<{ words: number; rules: number } & Pick<Fitted, 'problems' | 'aliases' | 'newTags'>> {
  const { brill, problems, aliases, newTags } = await readAndFit(input);
  const rules = brill.lexicalRules.length + brill.contextualRules.length;
  return { words: brill.lexicon.length, rules, problems, aliases, newTags };
}

export async function importBrill(input: BrillImport & { asOriginal: boolean }): Promise<void> {
  await commitUnlessChanged(input.projectId, 'import Brill’s files', async () => {
    const { brill, tagset } = await readAndFit(input);
    const { settings } = await readParts(input.projectId, ['settings']);
    return { parts: { brill, tagset, ...(input.asOriginal && { settings: { ...settings, method: 'brill' } }) } };
  });
}

/** Rules learned over an HMM mean little without it, so the files always come from Brill's own method. */
export async function exportBrill({ projectId }: InProject, progress: Progress): Promise<Exported> {
  const snapshot = await snapshotOf(projectId);
  const setup = setupOf({ ...snapshot.parts, layers: [], settings: { ...snapshot.parts.settings, method: 'brill' } });
  const { files, warnings } = writeBrillFiles(brillFilesOf(learnModel(trainingData(snapshot), setup, progress)));
  return { file: { name: `${snapshot.parts.name} Brill files.zip`, bytes: zipFiles(files) }, warnings };
}
