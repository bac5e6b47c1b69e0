import type { Progress } from '../../corpus/problem';
import { readCorpus } from '../../formats/read';
import { mergePatch, mergePlan, type MergePlan } from '../../project/merge-plan';
import type { Patch } from '../../project/patch';
import { teamAgreement, type TeamAgreement } from '../../project/team-agreement';
import { theirVersionOf, type TagChoices, type TheirVersion } from '../../project/their-version';
import { commitUnlessChanged } from '../../storage/commit';
import { ConflictError } from '../../storage/failure';
import type { StoredSnapshot } from '../../storage/mirror';
import { holdsProject, inputFile, projectIn } from './files';
import { hitOf, type Hit } from './hits';
import { snapshotOf, type InProject } from './project';

export interface TeamInput extends InProject {
  file: File;
  tagChoices: TagChoices;
}

async function bothVersions({ projectId, file, tagChoices }: TeamInput): Promise<[StoredSnapshot, TheirVersion]> {
  const snapshot = await snapshotOf(projectId);
  const { tokenizer, layers } = snapshot.parts;
  const read = (await holdsProject(file))
    ? await projectIn(file)
    : await readCorpus(await inputFile(file), { tokenizer, layers });
  return [snapshot, theirVersionOf(snapshot, read, tagChoices)];
}

export interface PlannedMerge extends MergePlan {
  clock: number;
}

export async function planMerge(input: TeamInput): Promise<PlannedMerge> {
  const [snapshot, theirs] = await bothVersions(input);
  return { ...mergePlan(snapshot, theirs, input.tagChoices), clock: snapshot.project.clock };
}

/** `clock` is that of the plan which `takeTheirs` answers. */
export async function merge(
  input: TeamInput & { clock: number; takeTheirs: boolean[] },
  progress: Progress,
): Promise<void> {
  async function prepare(): Promise<Patch> {
    const [snapshot, theirs] = await bothVersions(input);
    if (snapshot.project.clock !== input.clock) throw new ConflictError();
    return mergePatch(snapshot, theirs, input);
  }
  await commitUnlessChanged(input.projectId, `merge “${input.file.name}”`, prepare, progress);
}

export interface AgreementReport extends Omit<TeamAgreement, 'disagreements'> {
  differentlySplit: Hit[];
  /** Each hit's remark is the colleague's tag. */
  disagreements: Hit[];
}

export async function compareWith(input: TeamInput): Promise<AgreementReport> {
  const [snapshot, theirs] = await bothVersions(input);
  const { sentences } = snapshot;
  const result = teamAgreement(snapshot, theirs);
  return {
    ...result,
    differentlySplit: result.differentTokens.map(({ first }) => hitOf(sentences[first], 0)),
    disagreements: result.disagreements.map((each) =>
      hitOf(sentences[each.sentences.first], each.position, each.secondTag),
    ),
  };
}
