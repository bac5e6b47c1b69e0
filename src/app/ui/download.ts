import { safeFileName } from '../../formats/file-name';
import type { OutputFile } from '../../project/output-file';

const RELEASE_AFTER_MS = 60_000;

export function download({ name, bytes }: OutputFile): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'application/octet-stream' }));
  link.download = safeFileName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
}

export function downloadText(name: string, text: string): void {
  download({ name, bytes: new TextEncoder().encode(text) });
}
