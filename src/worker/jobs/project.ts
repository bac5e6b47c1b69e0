import { knownFormsOf } from '../../project/known-forms';
import { Mirror, type StoredSnapshot } from '../../storage/mirror';

export interface InProject {
  projectId: string;
}

let mirror: Mirror | undefined;

/** A worker keeps one project in memory: the one that it was last asked about. */
export function mirrorOf(projectId: string): Mirror {
  if (mirror?.projectId !== projectId) mirror = new Mirror(projectId);
  return mirror;
}

export function snapshotOf(projectId: string): Promise<StoredSnapshot> {
  return mirrorOf(projectId).current();
}

/** By a snapshot's sentences, which are the same array until the project changes. */
const knownForms = new WeakMap<object, string[]>();

export async function knownFormsIn(projectId: string): Promise<string[]> {
  const snapshot = await snapshotOf(projectId);
  const forms = knownForms.get(snapshot.sentences) ?? knownFormsOf(snapshot);
  knownForms.set(snapshot.sentences, forms);
  return forms;
}
