// Export to a format that goes back into the file that a text came from.
import { InputError } from '../corpus/problem';
import type { Sentence } from '../corpus/sentence';
import { entryName, zipFiles } from '../formats/bytes/zip';
import { formatNamed } from '../formats/list';
import type { WriteOptions } from '../formats/types';
import { writeCorpus } from '../formats/write';
import type { Snapshot } from './snapshot';
import { sourcesOf, unpackSource, type StoredSource } from './source';
import type { StoredSentence } from './stored-sentence';
import type { Text } from './text';

interface PlannedFile {
  name: string;
  texts: Text[];
  source?: StoredSource;
}

/** A file goes back whole, with all the texts that came from it. The other texts make new files. */
function planFiles({ parts, texts, sources }: Snapshot, textId: string, format: string): PlannedFile[] {
  const chosen = texts.filter(({ id }) => !textId || id === textId);
  const spliced = sourcesOf(chosen, sources)
    .filter((source) => source.format === format)
    .map((source) => ({ name: source.name, source, texts: texts.filter((text) => text.source?.id === source.id) }));
  const others = chosen.filter((text) => !spliced.some((file) => file.texts.includes(text)));
  const { extensions, holds } = formatNamed(format);
  const groups = holds?.includes('several texts') && others.length > 1 ? [others] : others.map((text) => [text]);
  const nameOf = (group: Text[]): string => `${group.length > 1 ? parts.name : group[0].name}.${extensions[0]}`;
  return [...spliced, ...groups.map((group) => ({ name: nameOf(group), texts: group }))];
}

function freeName(wanted: string, taken: ReadonlyMap<string, unknown>): string {
  const plain = entryName(wanted);
  let name = plain;
  for (let number = 2; taken.has(name); number++) name = plain.replace(/(\.\w+)?$/, ` ${number}$1`);
  return name;
}

/** One file, or an archive of several. `prepare` adds any suggestions to a file's sentences. */
export async function exportSpliced(
  snapshot: Snapshot,
  { textId, approvedOnly }: { textId: string; approvedOnly: boolean },
  options: WriteOptions,
  prepare: (sentences: StoredSentence[]) => Promise<Sentence[]>,
): Promise<{ file: { name: string; bytes: Uint8Array }; warnings: string[] }> {
  const planned = planFiles(snapshot, textId, options.format);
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
    warnings.push(...written.warnings.map((warning) => (planned.length > 1 ? `${name}: ${warning}` : warning)));
  }
  if (files.size === 0) throw new InputError(`There are no ${approvedOnly ? 'approved ' : ''}sentences to export.`);
  const [name, bytes] = files.size === 1 ? [...files][0] : [`${snapshot.parts.name}.zip`, zipFiles(files)];
  return { file: { name, bytes }, warnings };
}
