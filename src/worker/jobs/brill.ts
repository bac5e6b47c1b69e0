import { InputError, type Problem, type Progress } from '../../corpus/problem';
import type { BrillFiles } from '../../corpus/resources';
import { tagsOfRule } from '../../corpus/rule-tags';
import { withTags } from '../../corpus/tagset';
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
import { startingTagset } from './imported-tags';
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

export async function previewBrill({
  files,
}: {
  files: BrillChoice;
}): Promise<{ words: number; rules: number; problems: Problem[] }> {
  const { brill, problems } = await readBrill(files);
  return { words: brill.lexicon.length, rules: brill.lexicalRules.length + brill.contextualRules.length, problems };
}

export async function importBrill({
  projectId,
  files,
  asOriginal,
}: InProject & { files: BrillChoice; asOriginal: boolean }): Promise<void> {
  const { brill } = await readBrill(files);
  const tags = [
    ...brill.lexicon.flatMap((entry) => entry.tags),
    ...[...brill.lexicalRules, ...brill.contextualRules].flatMap(tagsOfRule),
  ];
  await commitUnlessChanged(projectId, 'import Brill’s files', async () => {
    const parts = await readParts(projectId, ['tagset', 'dictionary', 'ownRules', 'settings']);
    const hasApproved = (await readTexts(projectId)).some(({ counts }) => counts.approvedTokens > 0);
    const tagset = withTags(
      startingTagset(
        parts,
        hasApproved,
        tags.map((tag) => ({ tag, count: 1 })),
      ),
      tags,
    );
    return { parts: { brill, tagset, ...(asOriginal && { settings: { ...parts.settings, method: 'brill' } }) } };
  });
}

/** Rules learned over an HMM mean little without it, so the files always come from Brill's own method. */
export async function exportBrill({ projectId }: InProject, progress: Progress): Promise<Exported> {
  const snapshot = await snapshotOf(projectId);
  const setup = setupOf({ ...snapshot.parts, settings: { ...snapshot.parts.settings, method: 'brill' } });
  const { files, warnings } = writeBrillFiles(brillFilesOf(learnModel(trainingData(snapshot), setup, progress)));
  return { file: { name: `${snapshot.parts.name} Brill files.zip`, bytes: zipFiles(files) }, warnings };
}
