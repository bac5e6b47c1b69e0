import type { BackupExtent } from '../project/backup-extent';
import type { PartName, ProjectData } from '../project/parts';
import type { StoredSource } from '../project/source';
import type { Patch } from '../project/patch';
import type { FirstApproval, StoredSentence } from '../project/stored-sentence';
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

/** A sentence as it is read from the database. */
export interface SentenceRow extends StoredSentence {
  revision: number;
}

export interface PackedSentence extends Omit<SentenceRow, 'tokens'> {
  /** Each as JSON, which is quicker to store than an object, and tells equal tokens at a glance. */
  tokens: string[];
  /** On itself or on a token. */
  hasFlag: boolean;
}

/** The sentences whose ids have one `batchIdOf`. It stays when emptied, so that readers who follow the clock see that. */
export interface BatchRow {
  projectId: string;
  id: string;
  /** That of the last sentence written to it or removed from it, so no two batches of a project share one. */
  revision: number;
  sentences: PackedSentence[];
}

export type OutlineEntry = [id: string, textId: string, order: string, approved: boolean, hasFlag: boolean];

/** What the page needs of a batch without its words. The two are always written together. */
export interface OutlineRow {
  projectId: string;
  id: string;
  entries: OutlineEntry[];
  firstApprovals: FirstApproval[];
  /** The time of the latest of those. */
  lastApprovedAt?: number;
}

export interface SourceRow {
  projectId: string;
  source: StoredSource;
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
