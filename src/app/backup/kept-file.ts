// Rewrites the file that a project's backup is kept in, unless that would lose what only the file has.
import { isEmptied } from '../../project/backup-extent';
import { db } from '../../storage/database';
import { readProject } from '../../storage/read';
import type { BackupFileRow, KnownBackup } from '../../storage/rows';
import type { Backup } from '../../worker/jobs/export';
import { unsavedPatches } from '../project/saving';
import { backUp } from './backup';

/** A sync service may put back one of our own earlier versions, which is no change from elsewhere. */
const HASHES_KEPT = 5;
/** Format 1 noted only the time of a backup, just after writing it. */
const FORMAT_1_SLACK_MS = 5000;

type Permission = (options: { mode: 'readwrite' }) => Promise<PermissionState>;
export type Handle = FileSystemFileHandle & { queryPermission?: Permission; requestPermission?: Permission };

/** The file was left as it is, and the user must say what becomes of it. */
export class BackupHeld extends Error {
  constructor(
    readonly reason: 'changed' | 'emptied',
    /** A copy, because a `File` from a handle cannot be read once the file has changed again. */
    readonly file: File,
    readonly hash: string,
  ) {
    super(reason);
  }
}

async function hashOf(bytes: ArrayBuffer | Uint8Array): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as BufferSource)).join();
}

/** What a full disk kept us from storing. The backup matters most then, so it must not take its own work for another's. */
const unstored = new Map<string, KnownBackup>();

async function remember(projectId: string, known: KnownBackup): Promise<void> {
  try {
    await db.backupFiles.update(projectId, { known });
    unstored.delete(projectId);
  } catch {
    unstored.set(projectId, known);
  }
}

async function knownOf({ projectId, known }: BackupFileRow, file: File, hash: string): Promise<KnownBackup> {
  const recorded = unstored.get(projectId) ?? known;
  if (recorded) return recorded;
  const { backedUpAt = 0 } = await readProject(projectId);
  return { hashes: Math.abs(file.lastModified - backedUpAt) < FORMAT_1_SLACK_MS ? [hash] : [] };
}

async function readFile(handle: Handle): Promise<{ file: File; hash: string }> {
  const onDisk = await handle.getFile();
  const bytes = await onDisk.arrayBuffer();
  return { file: new File([bytes], onDisk.name, { lastModified: onDisk.lastModified }), hash: await hashOf(bytes) };
}

async function replaceContent(handle: Handle, bytes: Uint8Array, before: File): Promise<void> {
  // The browser swaps the new content in only on close, so a failure leaves the old backup whole.
  const stream = await handle.createWritable();
  try {
    await stream.write(bytes as BufferSource);
    const { lastModified, size } = await handle.getFile();
    if (lastModified !== before.lastModified || size !== before.size) {
      const { file, hash } = await readFile(handle);
      throw new BackupHeld('changed', file, hash);
    }
    await stream.close();
  } catch (error) {
    await stream.abort().catch(() => undefined);
    throw error;
  }
}

async function rewrite(row: BackupFileRow, overwrite: string | undefined): Promise<void> {
  const { projectId } = row;
  const handle: Handle = row.handle;
  if (((await handle.queryPermission?.({ mode: 'readwrite' })) ?? 'granted') !== 'granted')
    throw new Error('The browser needs your permission again to write to it.');
  const { file, hash } = await readFile(handle);
  const known = await knownOf(row, file, hash);
  const isDisposable = file.size === 0 || hash === overwrite;
  if (!isDisposable && !known.hashes.includes(hash)) throw new BackupHeld('changed', file, hash);

  const hasUnsaved = (await unsavedPatches(projectId)).length > 0;
  const clock = hasUnsaved ? undefined : (await db.projects.get(projectId))?.clock;
  // A needless rewrite would look like new work to another computer that keeps the same file.
  if (clock !== undefined && clock === known.clock && hash === known.hashes[0]) return;
  await backUp(projectId, async ({ file: { bytes }, extent }: Backup) => {
    const isLoss = known.extent ? isEmptied(known.extent, extent) : extent.textIds.length === 0;
    if (isLoss && !isDisposable) throw new BackupHeld('emptied', file, hash);
    const hashes = [await hashOf(bytes), hash, ...known.hashes.filter((old) => old !== hash)].slice(0, HASHES_KEPT);
    // Noted first, so that a browser killed just after the write still knows the file for its own.
    await remember(projectId, { hashes, extent: known.extent });
    await replaceContent(handle, bytes, file);
    await remember(projectId, { hashes, extent, clock });
  });
}

/** `overwrite` is the hash of a content that the user has merged or given up. Throws `BackupHeld` to ask. */
export async function updateKeptFile(projectId: string, overwrite?: string): Promise<void> {
  // One tab at a time, each reading what the last one wrote.
  await navigator.locks.request(`brillig-backup-${projectId}`, async () => {
    const row = await db.backupFiles.get(projectId);
    if (row) await rewrite(row, overwrite);
  });
}

export async function keepFile(projectId: string, handle: Handle): Promise<void> {
  await db.backupFiles.put({ projectId, handle, known: { hashes: [] } });
  unstored.delete(projectId);
}
