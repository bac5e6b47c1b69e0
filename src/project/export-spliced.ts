// Export to a format that goes back into the file that a text came from.
import { safeFileName } from '../formats/file-name';
import { formatNamed } from '../formats/list';
import type { WriteOptions } from '../formats/types';
import { writeCorpus } from '../formats/write';
import type { Snapshot } from './snapshot';
import { sourcesOf, unpackSource, type StoredSource } from './source';
import type { StoredSentence } from './stored-sentence';
import type { Text } from './text';

/** Adds any suggestions to the sentences of a file. */
export type Prepare = (sentences: StoredSentence[]) => Promise<StoredSentence[]>;

export interface WrittenFiles {
  /** By name. */
  files: Map<string, Uint8Array>;
  /** Those that are in the files, as they are stored. */
  sentences: StoredSentence[];
  warnings: string[];
}

interface PlannedFile {
  name: string;
  texts: Text[];
  source?: StoredSource;
}

/** A file goes back whole, with all the texts that came from it. The other texts make new files. */
function planFiles({ parts, texts, sources }: Snapshot, chosen: readonly Text[], format: string): PlannedFile[] {
  const spliced = sourcesOf(chosen, sources)
    .filter((source) => source.format === format)
    .map((source) => ({ name: source.name, source, texts: texts.filter((text) => text.source?.id === source.id) }));
  const others = chosen.filter((text) => !spliced.some((file) => file.texts.includes(text)));
  const { extensions, holds } = formatNamed(format);
  const groups = holds?.includes('several texts') && others.length > 1 ? [others] : others.map((text) => [text]);
  const nameOf = (group: Text[]): string => `${group.length > 1 ? parts.name : group[0].name}.${extensions[0]}`;
  return [...spliced, ...groups.map((group) => ({ name: nameOf(group), texts: group }))];
}

/** Windows and macOS would unpack two names that differ only in case to one file. */
function freeName(wanted: string, files: ReadonlyMap<string, unknown>): string {
  const taken = new Set(Array.from(files.keys(), (name) => name.toLowerCase()));
  const plain = safeFileName(wanted);
  let name = plain;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = plain.replace(/(\.\w+)?$/, ` ${number}$1`);
  return name;
}

export async function writeSpliced(
  snapshot: Snapshot,
  { texts: chosen, approvedOnly }: { texts: readonly Text[]; approvedOnly: boolean },
  options: WriteOptions,
  prepare: Prepare,
): Promise<WrittenFiles> {
  const planned = planFiles(snapshot, chosen, options.format);
  const inFiles: StoredSentence[][] = [];
  const files = new Map<string, Uint8Array>();
  const warnings: string[] = [];
  for (const { name, texts, source } of planned) {
    const parts = texts.map(({ id }) =>
      snapshot.sentences.filter((sentence) => sentence.textId === id && (source || sentence.approved || !approvedOnly)),
    );
    if (!source && parts.every((part) => part.length === 0)) continue;
    const written = await writeCorpus(await prepare(parts.flat()), {
      ...options,
      source: source && unpackSource(source),
      texts: texts.map((text, at) => ({ name: text.name, count: parts[at].length })).filter(({ count }) => count > 0),
    });
    files.set(freeName(name, files), written.bytes);
    inFiles.push(...parts);
    warnings.push(...written.warnings.map((warning) => (planned.length > 1 ? `${name}: ${warning}` : warning)));
  }
  return { files, sentences: inFiles.flat(), warnings };
}
