import type { BackupExtent } from '../project/backup-extent';
import type { PartName, ProjectData } from '../project/parts';
import type { StoredSource } from '../project/source';
import type { Patch } from '../project/patch';
import type { StoredSentence } from '../project/stored-sentence';
import type { Counts, Text } from '../project/text';

export interface ProjectRow {
  id: string;
  createdAt: number;
  /** The job that created it. */
  jobId?: string;
  /** Rises with every write. Each sentence written or removed takes the next value as its revision. */
  clock: number;
  /** The clock at the last change that a relearn would notice. */
  learningClock: number;
  /** The clock at the last change that online learning cannot follow, such as an import or a new dictionary. */
  rebuildClock: number;
  /** Sentences and settings changed since the project began, and the same count when it was last backed up. */
  work: number;
  workBackedUp: number;
  backedUpAt?: number;
  /** The sentence that was last edited by hand, by which the project reopens after a crash. */
  lastEdit?: { id: string; time: number };
}

export interface PartRow {
  projectId: string;
  name: PartName;
  value: ProjectData[PartName];
}

export interface TextRow extends Text {
  projectId: string;
  counts: Counts;
}

export interface SentenceRow extends StoredSentence {
  projectId: string;
  revision: number;
  /** The project's id, on the rows that belong in these two sparse indexes. */
  todoIn?: string;
  flaggedIn?: string;
}

export interface SourceRow {
  projectId: string;
  source: StoredSource;
}

/** Lets readers that follow the clock see a deletion. */
export interface RemovalRow {
  projectId: string;
  id: string;
  revision: number;
}

/** One step of the undo log. Its patch is a row apart, so that the log can be listed without loading it. */
export interface HistoryRow {
  projectId: string;
  step: number;
  stack: 'undo' | 'redo';
  label: string;
  /** The job that made the change. */
  jobId?: string;
  /** Roughly how many tokens and table rows its patch holds. */
  weight: number;
}

export interface PatchRow {
  projectId: string;
  step: number;
  patch: Patch;
}

/** What this browser knows to be in a kept file. */
export interface KnownBackup {
  /** The hashes of the latest contents that it wrote, merged or was told to overwrite. */
  hashes: string[];
  extent?: BackupExtent;
  /** The project's clock, if the content with the first hash is the project at that clock. */
  clock?: number;
}

/** The file that the project's backup is kept up to date in. */
export interface BackupFileRow {
  projectId: string;
  handle: FileSystemFileHandle;
  /** Absent in format 1. */
  known?: KnownBackup;
}

export interface ModelRow {
  projectId: string;
  /** The project's clock when the corpus was read. */
  clock: number;
  bytes: Uint8Array;
  /** What projected tags taught. Only the worker that writes it knows its shape. */
  projected: unknown;
  /** The sentences that it learned from, in the order in which rule evidence counts them. */
  goalIds: string[];
  /** A quick HMM that serves while a large corpus is learned in full. */
  standIn: boolean;
}

export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => (byte % 36).toString(36)).join('');
}
