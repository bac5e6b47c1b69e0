import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const FOLDER = resolve(process.env.BRILLIG_CORPORA ?? '../shared/corpora');

/** Public corpora are not part of the project. Tests that need them are skipped when the folder is absent. */
export const hasCorpora = existsSync(FOLDER);

export function corpusPath(name: string): string {
  return resolve(FOLDER, name);
}
