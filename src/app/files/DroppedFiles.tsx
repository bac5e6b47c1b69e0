import type { ReactNode } from 'react';
import { createPageStore, useProject } from '../project/store';
import { onDemand } from '../ui/on-demand';
import { useDroppedFiles } from '../ui/use-dropped-files';

const OpenFiles = onDemand(async () => (await import('./OpenFiles')).OpenFiles);

const useOpened = createPageStore<{ files?: File[]; onImported?: () => void }>(() => ({}));

/** Shows the preview for files that were picked, dropped or pasted in the open project. */
export function openFiles(files: File[], onImported?: () => void): void {
  useOpened.setState({ files, onImported });
}

export function DroppedFiles(): ReactNode {
  const projectId = useProject((state) => state.id);
  const { files, onImported } = useOpened();
  useDroppedFiles(openFiles);
  if (!files) return null;
  return (
    <OpenFiles
      key={files.map(({ name }) => name).join()}
      files={files}
      projectId={projectId}
      onImported={onImported}
      onClose={() => useOpened.setState({}, true)}
    />
  );
}
