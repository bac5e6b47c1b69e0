import type { OutputFile } from '../../project/export';

const RELEASE_AFTER_MS = 60_000;

/** A user's name for something, made safe as a file name on every system. */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}\p{Bidi_Control}/\\:*?"<>|]/gu, '-').replace(/^[.\s]+/, '');
  const [, stem, extension] = /^(.*?)((?:\.[a-z]+)?)$/s.exec(cleaned) as RegExpExecArray;
  return ([...stem].slice(0, 80).join('') || 'corpus') + extension;
}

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
