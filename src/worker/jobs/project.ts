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
