import { createReadStream } from 'node:fs';
import { mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { MAX_FILE_BYTES } from '../corpus/limits';
import { InputError, type Problem } from '../corpus/problem';
import type { InputFile } from '../formats/types';
import { inFile, placed, warnOfProblems } from './terminal';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['ENOTDIR', 'Part of this path is not a folder.'],
  ['EEXIST', 'This is a file, not a folder.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'Permission is denied.'],
  ['EPERM', 'Permission is denied.'],
  ['EROFS', 'The disk is read-only.'],
  ['ENOSPC', 'The disk is full.'],
]);

function fileError(path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(placed(path, { message: CAUSES.get(code) ?? message }));
}

let standardInputIsRead = false;

/** `-` is standard input. Reading stops just past the limit, which is enough for a reader to refuse the file. */
export async function readBytes(path: string, limit = MAX_FILE_BYTES): Promise<Uint8Array> {
  if (path === '-' && standardInputIsRead) throw new InputError('Only one file can come from standard input.');
  standardInputIsRead ||= path === '-';
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw fileError(path, error);
  }
  return new Uint8Array(Buffer.concat(chunks));
}

/** Reads a file with one of the formats' readers, naming it in errors and warnings. */
export async function readWith<Result extends { problems: Problem[] }>(
  path: string,
  reader: (file: InputFile) => Promise<Result>,
): Promise<Result> {
  const bytes = await readBytes(path);
  const result = await inFile(path, () => reader({ name: path, bytes }));
  warnOfProblems(path, result.problems);
  return result;
}

/** The new content takes the old file's place in one step, so a failure leaves that file as it was. */
async function replaceFile(path: string, content: Uint8Array | string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe is written to, never replaced.
  if (existing && !existing.isFile()) return writeFile(path, content);
  const target = existing ? await realpath(path) : path;
  const temporary = join(dirname(target), `.brillig-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    await writeFile(temporary, content, { mode: existing?.mode, flag: 'wx' });
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

export async function writeOutput(path: string | undefined, content: Uint8Array | string): Promise<void> {
  if (path !== undefined && path !== '-') {
    await replaceFile(path, content).catch((error: unknown) => Promise.reject(fileError(path, error)));
  } else if (process.stdout.isTTY && typeof content !== 'string' && content.includes(0)) {
    throw new InputError('The result is not text, so name a file for it with -o.');
  } else process.stdout.write(content);
}

export async function writeFolder(path: string, files: ReadonlyMap<string, Uint8Array>): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => Promise.reject(fileError(path, error)));
  for (const [name, bytes] of files) await writeOutput(join(path, name), bytes);
}
