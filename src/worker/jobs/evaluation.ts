import type { Progress } from '../../corpus/problem';
import { toTagged } from '../../corpus/sentence';
import { METHOD_NAMES } from '../../tagging/methods/labels';
import { compareApproaches, type ApproachRow } from '../../evaluation/approaches';
import { compareMethods, compareStages, type MethodRow, type StageRow } from '../../evaluation/compare';
import { learningCurves, type Curve } from '../../evaluation/curve';
import { evaluate, type Evaluation, type Experiment } from '../../evaluation/evaluate';
import { likelyMistakes, type LikelyMistake } from '../../evaluation/mistakes';
import { annotationBenefit, type AnnotationBenefit } from '../../evaluation/annotation-benefit';
import { describeSplit, type Split } from '../../evaluation/splits';
import { goalCorpus, sentencesIn } from '../../project/snapshot';
import type { FirstApproval } from '../../project/stored-sentence';
import type { StoredSnapshot } from '../../storage/mirror';
import type { SentenceRow } from '../../storage/rows';
import { setupOf } from '../../project/tagger-setup';
import { hitOf, type Hit } from './hits';
import { snapshotOf, type InProject } from './project';
import { trainingData } from '../../project/training-data';

const MOST_MISTAKES = 2000;

export interface SplitInput extends InProject {
  split: Split;
}

function heldOutCorpus(snapshot: StoredSnapshot): SentenceRow[] {
  return sentencesIn(snapshot, 'held-out').filter(({ approved }) => approved);
}

/** Tags alone, and without a colleague's borrowed sentences: every figure is about this project's own corpus. */
function corpusOf(snapshot: StoredSnapshot): Omit<Experiment, 'split'> {
  const data = {
    ...trainingData(snapshot),
    goal: goalCorpus(snapshot).map(toTagged),
    heldOut: heldOutCorpus(snapshot).map(toTagged),
  };
  return { data, setup: { ...setupOf(snapshot.parts), layers: [] } };
}

function experimentOn(snapshot: StoredSnapshot, split: Split): Experiment {
  return { ...corpusOf(snapshot), split };
}

/** `ids` are the sentences that the evaluation's places refer to. */
export async function score(
  { projectId, split }: SplitInput,
  progress: Progress,
): Promise<Evaluation & { ids: string[] }> {
  const snapshot = await snapshotOf(projectId);
  const scored = split.kind === 'held-out' ? heldOutCorpus(snapshot) : goalCorpus(snapshot);
  const experiment = { ...experimentOn(snapshot, split), setup: setupOf(snapshot.parts) };
  return { ...evaluate(experiment, progress), ids: scored.map(({ id }) => id) };
}

export async function methods({ projectId, split }: SplitInput, progress: Progress): Promise<MethodRow[]> {
  return compareMethods(experimentOn(await snapshotOf(projectId), split), METHOD_NAMES.toReversed(), progress);
}

type Initial = { initial: 'lexicon' | 'hmm' };

export async function stages(
  { projectId, split, initial }: SplitInput & Initial,
  progress: Progress,
): Promise<Initial & { rows: StageRow[] }> {
  return { initial, rows: compareStages(experimentOn(await snapshotOf(projectId), split), initial, progress) };
}

export async function approaches({ projectId }: InProject, progress: Progress): Promise<ApproachRow[]> {
  const { data, setup } = corpusOf(await snapshotOf(projectId));
  return compareApproaches(data, setup, progress);
}

function historyOf({ sentences }: StoredSnapshot): FirstApproval[] {
  const tests = sentences.flatMap(({ firstApproval }) => (firstApproval?.tokens ? firstApproval : []));
  return tests.sort((first, second) => first.at - second.at);
}

export async function history({ projectId }: InProject): Promise<FirstApproval[]> {
  return historyOf(await snapshotOf(projectId));
}

export async function curves(
  { projectId, split }: SplitInput,
  progress: Progress,
): Promise<{ curves: Curve[]; benefit: AnnotationBenefit; label: string }> {
  const snapshot = await snapshotOf(projectId);
  const result = learningCurves(experimentOn(snapshot, split), progress);
  return {
    curves: result,
    benefit: annotationBenefit(result[0].points, historyOf(snapshot)),
    label: describeSplit(split),
  };
}

export interface Mistake extends Hit {
  proposed: string;
}

function reasonsOf({ reasons, tag }: LikelyMistake): string {
  const wordings = reasons.map((reason) =>
    reason.kind === 'disputed'
      ? `The tagger says ${reason.tag} (${Math.min(99, Math.round(reason.confidence * 100))}%).`
      : `Between the same words: ${reason.tag} ×${reason.count}, ${tag} ×${reason.ownCount}.`,
  );
  return wordings.join(' ');
}

export async function mistakes({ projectId }: InProject, progress: Progress): Promise<Mistake[]> {
  const snapshot = await snapshotOf(projectId);
  const goal = goalCorpus(snapshot);
  const { data, setup } = corpusOf(snapshot);
  return likelyMistakes(data, setup, progress)
    .slice(0, MOST_MISTAKES)
    .map((mistake) => ({
      ...hitOf(goal[mistake.sentence], mistake.position, reasonsOf(mistake)),
      proposed: mistake.proposed,
    }));
}
