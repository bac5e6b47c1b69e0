// The ELAN or FieldWorks file that a text came from. It is never changed, and is kept for as long as a text names it.
import { gunzipSync, gzipSync } from 'fflate';
import { InputError } from '../corpus/problem';
import type { Source } from '../formats/types';
import type { Text } from './text';

export interface StoredSource extends Omit<Source, 'bytes'> {
  id: string;
  /** The file's bytes, gzipped, in base64: about a tenth of their size, and fit for a project file as they are. */
  packed: string;
}

/** Few enough to pass as arguments. */
const BYTES_AT_ONCE = 8192;

export function packSource({ name, format, encoding, tiers, bytes }: Source, id: string): StoredSource {
  const zipped = gzipSync(bytes, { mtime: 0 });
  let binary = '';
  for (let at = 0; at < zipped.length; at += BYTES_AT_ONCE) {
    binary += String.fromCharCode(...zipped.subarray(at, at + BYTES_AT_ONCE));
  }
  return { id, name, format, encoding, tiers, packed: btoa(binary) };
}

export function unpackSource({ name, format, encoding, tiers, packed }: StoredSource): Source {
  try {
    const bytes = gunzipSync(Uint8Array.from(atob(packed), (character) => character.charCodeAt(0)));
    return { name, format, encoding, tiers, bytes };
  } catch {
    throw new InputError(`The project’s copy of “${name}” is damaged. Export its texts in another format.`);
  }
}

export function sourcesOf(texts: readonly Text[], sources: readonly StoredSource[] = []): StoredSource[] {
  return sources.filter(({ id }) => texts.some((text) => text.source?.id === id));
}
