// The ELAN or FieldWorks file that a text came from. It is never changed, and is kept for as long as a text names it.
import { gunzipSync, gzipSync } from 'fflate';
import { InputError } from '../corpus/problem';
import { matchesGzipChecksum } from '../formats/bytes/checksums';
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

/** Nothing, if it is damaged. */
function unpacked(packed: string): Uint8Array | undefined {
  try {
    const zipped = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
    const bytes = gunzipSync(zipped);
    return matchesGzipChecksum(zipped, bytes) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

export function unpackSource({ name, format, encoding, tiers, packed }: StoredSource): Source {
  const bytes = unpacked(packed);
  if (!bytes) throw new InputError(`The project’s copy of “${name}” is damaged. Export its texts in another format.`);
  return { name, format, encoding, tiers, bytes };
}

export function sourcesOf(texts: readonly Text[], sources: readonly StoredSource[] = []): StoredSource[] {
  return sources.filter(({ id }) => texts.some((text) => text.source?.id === id));
}
