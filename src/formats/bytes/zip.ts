import { zipSync } from 'fflate';

/** Fixed, so that the same files always give the same archive. */
const DATE = new Date(2000, 0, 1);

export function zipFiles(files: Iterable<readonly [name: string, bytes: Uint8Array]>): Uint8Array<ArrayBuffer> {
  return zipSync(Object.fromEntries(files), { level: 1, mtime: DATE });
}
