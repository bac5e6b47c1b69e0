import { toChecked } from '../../corpus/checked';
import type { Progress } from '../../corpus/problem';
import { db } from '../../storage/database';
import { readCachedModel } from '../../storage/models';
import { goalCorpus, listedSentences, sentencesIn } from '../../project/snapshot';
import type { StoredSnapshot } from '../../storage/mirror';
import type { ModelRow } from '../../storage/rows';
import { trainingData } from '../../project/training-data';
import { setupOf } from '../../project/tagger-setup';
import { METHODS } from '../../tagging/methods/list';
import { classesInModel } from '../../tagging/model/classes-section';
import { wordClassesOf } from '../../tagging/model/learn';
import { decidedSince } from '../decided-since';
import { Suggester } from '../suggester';
import { mirrorOf, snapshotOf, type InProject } from './project';

/** Above this many tokens a full relearn takes seconds, so someone who is waiting gets an HMM first. */
const STAND_IN_FROM = 40_000;

/** The cached model if it is fit for use, taught what has been decided since, and otherwise a new one. */
export async function taggerOf(snapshot: StoredSnapshot): Promise<Suggester> {
  const row = await readCachedModel(snapshot.project.id).catch(() => undefined);
  const cached = row && row.clock >= snapshot.project.rebuildClock ? await Suggester.load(row) : undefined;
  if (!row || !cached)
    return Suggester.train(trainingData(snapshot), setupOf(snapshot.parts), sentencesIn(snapshot, 'training'));
  cached.tagger.setOwnRules(snapshot.parts.ownRules);
  // An export must also work while the storage is failing.
  for (const sentence of await decidedSince(row.projectId, row.clock).catch(() => []))
    cached.tagger.learn(toChecked(sentence));
  return cached;
}

/** Learns everything anew and caches the model. It is returned only if it could not be stored. */
export async function relearn(
  { projectId, hurry }: InProject & { hurry: boolean },
  progress: Progress,
): Promise<ModelRow | undefined> {
  // Each report is a chance to give way to the keys.
  const snapshot = await mirrorOf(projectId).current(() => progress(0));
  const [data, setup] = [trainingData(snapshot), setupOf(snapshot.parts)];
  progress(0);
  const tokens = data.goal.reduce((sum, { forms }) => sum + forms.length, 0);
  const standIn = hurry && tokens > STAND_IN_FROM && !['hmm', 'lexicon'].includes(setup.settings.method);
  const settings = standIn ? { ...setup.settings, method: 'hmm' as const } : setup.settings;
  const cached = await readCachedModel(projectId).catch(() => undefined);
  const kept = cached && classesInModel(cached.bytes);
  const needsClasses = !standIn && !METHODS[settings.method].ignoresClasses;
  const classes = needsClasses ? wordClassesOf(data, setup, kept, () => progress(0)) : kept;
  const suggester = Suggester.train(
    { ...data, classes, hurried: standIn },
    { ...setup, settings },
    sentencesIn(snapshot, 'training'),
    progress,
  );
  const row = {
    projectId,
    clock: snapshot.project.clock,
    goalIds: goalCorpus(snapshot).map(({ id }) => id),
    standIn,
    ...suggester.save(),
  };
  try {
    await db.transaction('rw', db.projects, db.models, async () => {
      if (await db.projects.get(projectId)) await db.models.put(row);
    });
    return undefined;
  } catch {
    return row;
  }
}

/** The sentences to do, those with the most doubt per token first. */
export async function rankByDoubt({ projectId }: InProject, progress: Progress): Promise<string[]> {
  const snapshot = await snapshotOf(projectId);
  const suggester = await taggerOf(snapshot);
  const todo = listedSentences(snapshot).filter(({ approved }) => !approved);
  const doubts = todo.map((sentence, index) => {
    progress(index / todo.length);
    const expectedErrors = suggester.suggest(sentence).reduce((sum, { confidence }) => sum + 1 - confidence, 0);
    // The extra tokens keep one-word headings from coming first.
    return { id: sentence.id, doubt: expectedErrors / (sentence.tokens.length + 3) };
  });
  return doubts.sort((first, second) => second.doubt - first.doubt).map(({ id }) => id);
}
