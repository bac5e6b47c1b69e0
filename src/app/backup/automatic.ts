import { useEffect } from 'react';
import { create } from 'zustand';
import { safeFileName } from '../../formats/file-name';
import { db } from '../../storage/database';
import { useSaving } from '../project/saving';
import { useProject, workspace } from '../project/store';
import { messageOf } from '../ui/format';
import { BackupHeld, keepFile, updateKeptFile, type Handle } from './kept-file';

/** The file is rewritten this long after the first change that it lacks. */
const DELAY_MS = 10_000;

const picker = window as {
  showSaveFilePicker?: (options: { suggestedName: string }) => Promise<Handle>;
  showOpenFilePicker?: () => Promise<Handle[]>;
};
export const canKeepFile = picker.showSaveFilePicker !== undefined;

interface AutomaticState {
  projectId?: string;
  handle?: Handle;
  /** Why the file is not being kept up to date: a fault, or a question for the user. */
  trouble?: string;
  held?: BackupHeld;
}

export const useAutomatic = create<AutomaticState>(() => ({}));

function troubleOf(error: unknown): Pick<AutomaticState, 'trouble' | 'held'> {
  if (error instanceof BackupHeld) return { held: error };
  const isGone = error instanceof DOMException && error.name === 'NotFoundError';
  return {
    trouble: isGone ? 'It was moved or deleted. Choose a file again under Settings, Backup.' : messageOf(error),
  };
}

/** `overwrite` is the hash of a content that the user has merged or given up. */
export async function writeBackupFile(projectId: string, overwrite?: string): Promise<void> {
  const outcome = await updateKeptFile(projectId, overwrite).then(() => ({}), troubleOf);
  if (useAutomatic.getState().projectId === projectId)
    useAutomatic.setState({ trouble: undefined, held: undefined, ...outcome });
}

async function keepPicked(picking: Promise<Handle | undefined> | undefined): Promise<void> {
  const projectId = workspace().state.id;
  const handle = await picking?.catch((error: Error) => {
    if (error.name !== 'AbortError') throw error;
  });
  if (!handle) return;
  await keepFile(projectId, handle);
  useAutomatic.setState({ projectId, handle }, true);
  await writeBackupFile(projectId);
}

export function chooseBackupFile(): Promise<void> {
  const suggestedName = safeFileName(`${workspace().state.parts.name}.brillig`);
  return keepPicked(picker.showSaveFilePicker?.({ suggestedName }));
}

/** The browser's dialog for saving empties the file that is picked, so a backup that exists must be opened instead. */
export function chooseExistingBackup(): Promise<void> {
  const picking = picker.showOpenFilePicker?.().then(async ([handle]) => {
    // This needs a recent click. Where the pick does not count as one, Resume asks again.
    await handle.requestPermission?.({ mode: 'readwrite' }).catch(() => undefined);
    return handle;
  });
  return keepPicked(picking);
}

export async function resumeBackupFile(): Promise<void> {
  await useAutomatic.getState().handle?.requestPermission?.({ mode: 'readwrite' });
  await writeBackupFile(workspace().state.id);
}

export async function forgetBackupFile(): Promise<void> {
  const projectId = workspace().state.id;
  await db.backupFiles.delete(projectId);
  useAutomatic.setState({ projectId }, true);
}

const scheduled = new Set<string>();

/** The write goes ahead even if the project is closed meanwhile. */
function schedule(projectId: string): void {
  if (scheduled.has(projectId)) return;
  scheduled.add(projectId);
  setTimeout(() => {
    scheduled.delete(projectId);
    void writeBackupFile(projectId);
  }, DELAY_MS);
}

/** Keeps the chosen file up to date while the project is open. */
export function useAutomaticBackup(): void {
  const id = useProject((state) => state.id);
  const handle = useAutomatic((state) => state.handle);
  useEffect(() => {
    useAutomatic.setState({ projectId: id }, true);
    async function start(): Promise<void> {
      const row = await db.backupFiles.get(id);
      if (!row || useAutomatic.getState().projectId !== id) return;
      useAutomatic.setState({ handle: row.handle });
      // At once, so that another computer's work is offered before any more is done here.
      await writeBackupFile(id);
    }
    // A storage that fails has a warning of its own.
    start().catch(() => undefined);
    return () => useAutomatic.setState({}, true);
  }, [id]);
  // A backup downloaded by hand leaves the file behind too, so the file follows the clock and not the count of work.
  const clock = useProject(({ row }) => row?.clock);
  const heldEdits = useSaving(({ failure, queue }) => (failure ? queue.length : 0));
  useEffect(() => {
    if (handle) schedule(id);
  }, [id, handle, clock, heldEdits]);
}
