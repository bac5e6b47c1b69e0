import { Dexie, type Table } from 'dexie';
import { StorageError } from './failure';
import type {
  BackupFileRow,
  BatchRow,
  HistoryRow,
  ModelRow,
  OutlineRow,
  PartRow,
  PatchRow,
  ProjectRow,
  SourceRow,
  TextRow,
} from './rows';
import { upgradeToBatches } from './upgrade-to-batches';
import { upgradeFromFormat1 } from './upgrade';

export const DATABASE_NAME = 'brillig';
export const VERSION = 3;

export type RowKey = [projectId: string, id: string];

interface Tables {
  projects: Table<ProjectRow, string>;
  parts: Table<PartRow, RowKey>;
  texts: Table<TextRow, RowKey>;
  batches: Table<BatchRow, RowKey>;
  outlines: Table<OutlineRow, RowKey>;
  sources: Table<SourceRow, RowKey>;
  history: Table<HistoryRow, [string, number]>;
  patches: Table<PatchRow, [string, number]>;
  models: Table<ModelRow, string>;
  backupFiles: Table<BackupFileRow, string>;
}

// Dexie's query cache shows writes before they commit, and nothing here may look saved before it is.
export const db = new Dexie(DATABASE_NAME, { chromeTransactionDurability: 'strict', cache: 'disabled' }) as Dexie &
  Tables;

db.version(2)
  .stores({
    projects: 'id',
    parts: '[projectId+name]',
    texts: '[projectId+id]',
    sentences:
      '[projectId+id], [projectId+textId+order], [projectId+revision], [projectId+firstApproval.at], todoIn, flaggedIn',
    sources: '[projectId+source.id]',
    removals: '[projectId+id], [projectId+revision]',
    history: '[projectId+step], [projectId+stack+step]',
    patches: '[projectId+step]',
    models: 'projectId',
    backupFiles: 'projectId',
  })
  .upgrade(upgradeFromFormat1);

// `sentences` and `removals` stay, empty: a tab of an earlier version would put them back, and stop this one to do so.
db.version(VERSION)
  .stores({
    batches: '[projectId+id], [projectId+revision]',
    outlines: '[projectId+id], [projectId+lastApprovedAt]',
  })
  .upgrade(upgradeToBatches);

// Dexie would open a newer database and write to it. It stores its version times ten.
db.on(
  'ready',
  () => {
    if (db.backendDB().version >= (VERSION + 1) * 10) throw new StorageError('outdated');
  },
  true,
);

/** The bounds of all compound keys that start with `prefix`. */
export function startingWith(...prefix: string[]): [lower: unknown[], upper: unknown[]] {
  return [prefix, [...prefix, Dexie.maxKey]];
}

/** The bounds of a project's keys whose revision is above `clock`. */
export function since(projectId: string, clock: number): [lower: unknown[], upper: unknown[]] {
  return [
    [projectId, clock + 1],
    [projectId, Infinity],
  ];
}
