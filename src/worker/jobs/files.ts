import { MAX_FILE_BYTES } from '../../corpus/limits';
import { InputError } from '../../corpus/problem';
import { LEXICON_START_BYTES, startsLexicon } from '../../formats/field/lexicon/read';
import type { InputFile } from '../../formats/types';
import { isProjectFile, MAX_PROJECT_FILE_BYTES, readProjectFile, type ProjectFile } from '../../project/project-file';

async function bytesOf(blob: Blob, name: string): Promise<Uint8Array> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch {
    throw new InputError(`“${name}” could not be read. It may be a folder, or have been changed since you chose it.`);
  }
}

/** A file that is too large is refused before it is read. */
export async function inputFile(file: File, limit = MAX_FILE_BYTES): Promise<InputFile> {
  if (file.size > limit)
    throw new InputError(
      `“${file.name}” is larger than ${Math.round(limit / 2 ** 20)} MB, the most that Brillig reads.`,
    );
  return { name: file.name, bytes: await bytesOf(file, file.name) };
}

export async function holdsProject(file: File): Promise<boolean> {
  return isProjectFile(await bytesOf(file.slice(0, 200), file.name)) || file.name.endsWith('.brillig');
}

export async function holdsLexicon(file: File): Promise<boolean> {
  return startsLexicon(await bytesOf(file.slice(0, LEXICON_START_BYTES), file.name));
}

export async function projectIn(file: File): Promise<ProjectFile> {
  return readProjectFile((await inputFile(file, MAX_PROJECT_FILE_BYTES)).bytes);
}
