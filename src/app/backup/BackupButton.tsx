import { useState, type ReactNode } from 'react';
import { download } from '../ui/download';
import { toastError } from '../ui/Toast';
import { backUp } from './backup';

interface BackupButtonProps {
  projectId: string;
  label?: string;
  className?: string;
}

export function BackupButton({ projectId, label = 'Download a backup', className }: BackupButtonProps): ReactNode {
  const [running, setRunning] = useState<AbortController>();
  async function start(): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    try {
      (await backUp(projectId, ({ file }) => download(file), { signal: controller.signal })).forEach(toastError);
    } catch (error) {
      if (!controller.signal.aborted) toastError(error);
    }
    setRunning(undefined);
  }
  return (
    <button type="button" className={className} onClick={() => (running ? running.abort() : void start())}>
      {running ? 'Backing up… (click to stop)' : label}
    </button>
  );
}
