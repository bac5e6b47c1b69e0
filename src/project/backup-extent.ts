import { countDecided } from '../corpus/checked';
import type { Snapshot } from './snapshot';

/** Not tuned: above the few sentences that someone reopens or undoes in the ordinary course of work. */
const LEAST_LOSS_IN_TOKENS = 100;

/** How much a backup holds. */
export interface BackupExtent {
  /** The texts that have sentences. */
  textIds: string[];
  /** Checked words count too. */
  approvedTokens: number;
}

export function extentOf({ sentences }: Snapshot): BackupExtent {
  const { approved, checked } = countDecided(sentences);
  return { textIds: [...new Set(sentences.map(({ textId }) => textId))], approvedTokens: approved + checked };
}

/** The project has none of the backup's texts left, or has lost most of its approved and checked words. */
export function isEmptied(backup: BackupExtent, now: BackupExtent): boolean {
  const lost = backup.approvedTokens - now.approvedTokens;
  const hasNoTextLeft = backup.textIds.length > 0 && !backup.textIds.some((id) => now.textIds.includes(id));
  return hasNoTextLeft || (lost >= LEAST_LOSS_IN_TOKENS && lost > now.approvedTokens);
}
