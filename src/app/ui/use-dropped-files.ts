import { useEffect } from 'react';

/** Takes files dropped anywhere on the page, which the browser would otherwise open in its place. */
export function useDroppedFiles(onFiles: (files: File[]) => void): void {
  useEffect(() => {
    function accept(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
    }
    addEventListener('dragover', accept);
    addEventListener('drop', accept);
    return () => {
      removeEventListener('dragover', accept);
      removeEventListener('drop', accept);
    };
  }, [onFiles]);
}
