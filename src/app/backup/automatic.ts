import { useEffect } from 'react';
import { create } from 'zustand';
import { db } from '../../storage/database';
import { useProject, workspace } from '../project/store';
import { safeFileName } from '../ui/download';
import { messageOf } from '../ui/format';
import { backUp } from './backup';

/** The file is rewritten this long after the first change that it lacks. */
const DELAY_MS = 10_000;

type Permission = (options: { mode: 'readwrite' }) => Promise<PermissionState>;
type Handle = FileSystemFileHandle & { queryPermission?: Permission; requestPermission?: Permission };

const picker = window as { showSaveFilePicker?: (options: { suggestedName: string }) => Promise<Handle> };
export const canKeepFile = picker.showSaveFilePicker !== undefined;

interface AutomaticState {
  handle?: Handle;
  /** Why the file is not being kept up to date. */
  trouble?: string;
}

export const useAutomatic = create<AutomaticState>(() => ({}));

async function writeFile(projectId: string, handle: Handle): Promise<void> {
  try {
    if (((await handle.queryPermission?.({ mode: 'readwrite' })) ?? 'granted') !== 'granted') {
      throw new Error('The browser needs your permission again to write to it.');
    }
    await backUp(projectId, async ({ bytes }) => {
      // The browser swaps the new contents in only on close, so a failure leaves the old backup whole.
      const stream = await handle.createWritable();
      await stream.write(bytes as BufferSource);
      await stream.close();
    });
    useAutomatic.setState({ trouble: undefined });
  } catch (error) {
    useAutomatic.setState({ trouble: messageOf(error) });
  }
}

export async function chooseBackupFile(): Promise<void> {
  const { id, parts } = workspace().state;
  const handle = await picker
    .showSaveFilePicker?.({ suggestedName: safeFileName(`${parts.name}.brillig`) })
    .catch((error: Error) => {
      if (error.name !== 'AbortError') throw error;
    });
  if (!handle) return;
  useAutomatic.setState({ handle }, true);
  await writeFile(id, handle);
  await db.backupFiles.put({ projectId: id, handle });
}

export async function resumeBackupFile(): Promise<void> {
  const { handle } = useAutomatic.getState();
  await handle?.requestPermission?.({ mode: 'readwrite' });
  if (handle) await writeFile(workspace().state.id, handle);
}

export async function forgetBackupFile(): Promise<void> {
  useAutomatic.setState({}, true);
  await db.backupFiles.delete(workspace().state.id);
}

const scheduled = new Set<string>();

/** The write goes ahead even if the project is closed meanwhile. */
function schedule(projectId: string): void {
  if (scheduled.has(projectId)) return;
  scheduled.add(projectId);
  setTimeout(async () => {
    scheduled.delete(projectId);
    const row = await db.backupFiles.get(projectId).catch(() => undefined);
    if (row) await writeFile(projectId, row.handle);
  }, DELAY_MS);
}

/** Keeps the chosen file up to date while the project is open. */
export function useAutomaticBackup(): void {
  const id = useProject((state) => state.id);
  const handle = useAutomatic((state) => state.handle);
  useEffect(() => {
    db.backupFiles.get(id).then(
      (row) => useAutomatic.setState({ handle: row?.handle }, true),
      () => undefined,
    );
    return () => useAutomatic.setState({}, true);
  }, [id]);
  // A backup downloaded by hand leaves the file behind too, so the file follows the clock and not the count of work.
  const clock = useProject(({ row }) => row?.clock);
  useEffect(() => {
    if (handle) schedule(id);
  }, [id, handle, clock]);
}
