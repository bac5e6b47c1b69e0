import { z } from 'zod';
import { InputError } from '../corpus/problem';
import { upgradedReceived, upgradedSentence } from './format-1';
import type { OutputFile } from './output-file';
import type { ProjectData } from './parts';
import { partsSchema, sentenceSchema, sourceSchema, textSchema } from './project-schema';
import type { Snapshot } from './snapshot';
import { sourcesOf, type StoredSource } from './source';
import { storedSentence, type StoredSentence } from './stored-sentence';
import { storedText, type Text } from './text';

const FORMAT = 'brillig-project';
const VERSION = 2;

/** The longest string that every browser can hold. A project at its limit of tokens fits well within it. */
export const MAX_PROJECT_FILE_BYTES = 500_000_000;

/** A backup of a whole project, or some of its texts sent to a colleague. */
export interface ProjectFile {
  purpose: 'backup' | 'share';
  projectId: string;
  savedAt: number;
  /** Who made the file; empty when they gave no name. */
  by: string;
  parts: ProjectData;
  texts: Text[];
  sentences: StoredSentence[];
  sources?: StoredSource[];
}

const fileSchema: z.ZodType<ProjectFile> = z.object({
  purpose: z.enum(['backup', 'share']),
  projectId: z.string().regex(/^[\w-]+$/),
  savedAt: z.number(),
  by: z.string(),
  parts: partsSchema,
  texts: z.array(textSchema),
  sentences: z.array(sentenceSchema),
  sources: z.array(sourceSchema).optional(),
});

/** JSON with a sentence a line, so that a person can still read it and rescue a damaged one. */
export function writeProjectFile({ texts, sentences, sources, ...rest }: ProjectFile, version = VERSION): Uint8Array {
  const head = JSON.stringify({ format: FORMAT, version, ...rest, texts: texts.map(storedText) });
  const lines = sentences.map((sentence) => JSON.stringify(storedSentence(sentence)));
  const kept = sourcesOf(texts, sources);
  const tail = kept.length > 0 ? `,"sources":${JSON.stringify(kept)}` : '';
  return new TextEncoder().encode(`${head.slice(0, -1)},"sentences":[\n${lines.join(',\n')}\n]${tail}}\n`);
}

/** An editor that has opened the file may have saved it again as UTF-16. */
function decode(bytes: Uint8Array, fatal: boolean): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}

/** Judged by its first bytes, so that a cut-off project file is still known for one. */
export function isProjectFile(start: Uint8Array): boolean {
  return new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(decode(start.subarray(0, 200), false));
}

function parseJson(bytes: Uint8Array): { format?: unknown; version?: unknown } | null {
  try {
    return JSON.parse(decode(bytes, true)) as object | null;
  } catch {
    if (!isProjectFile(bytes)) return null;
    throw new InputError('The project file is cut off or damaged. Copy or download it again.');
  }
}

function damaged(cause: string): InputError {
  return new InputError(`The project file is damaged: ${cause}.`);
}

export function readProjectFile(bytes: Uint8Array): ProjectFile {
  const raw = parseJson(bytes);
  if (raw?.format !== FORMAT) throw new InputError('This is not a Brillig project file.');
  if (typeof raw.version === 'number' && raw.version > VERSION) {
    throw new InputError('The file was made by a newer version of Brillig. Update Brillig to open it.');
  }
  if (raw.version !== VERSION && raw.version !== 1) throw damaged('it has no format version');
  const { data, error } = fileSchema.safeParse(raw);
  if (error) throw damaged(`at ${error.issues[0].path.join('.')}, ${error.issues[0].message}`);
  const textIds = new Set(data.texts.map((text) => text.id));
  if (data.sentences.some(({ textId }) => !textIds.has(textId))) throw damaged('a sentence belongs to no text');
  const sentenceIds = new Set(data.sentences.map((sentence) => sentence.id));
  if (textIds.size < data.texts.length || sentenceIds.size < data.sentences.length)
    throw damaged('an id is used twice');
  if (raw.version === VERSION) return data;
  const parts = { ...data.parts, received: upgradedReceived(data.parts.received) };
  return { ...data, parts, sentences: data.sentences.map(upgradedSentence) };
}

export function backupFile(
  { parts, texts, sentences, sources }: Snapshot,
  projectId: string,
  savedAt: number,
  version?: number,
): OutputFile {
  const bytes = writeProjectFile(
    { purpose: 'backup', projectId, savedAt, by: '', parts, texts, sentences, sources },
    version,
  );
  const day = new Date(savedAt).toLocaleDateString('sv');
  return { name: `${parts.name} ${day}.brillig`, bytes };
}
