/** A relearn starts after this long without an edit, or after this many changes for someone who never pauses. */
export const PAUSE_MS = 2500;
export const MOST_CHANGES = 25;

// While online learning keeps up, a relearn would only take the processor from the linguist. These are choices of
// design: a tenth of a corpus learned online costs at most 0.3 points of accuracy.
const KEPT_UP_SHARE = 0.01;
export const LONG_PAUSE_MS = 20_000;
/** Fewer than the tagger catches up with after a reload. */
export const MOST_CHANGES_KEPT_UP = 200;

/** What the cached model lacks. */
export interface Backlog {
  changes: number;
  /** In the sentences of those changes. */
  tokens: number;
  approvedTokens: number;
  /** The live tagger has been taught all of it, and the page shows only what that tagger says. */
  isCovered: boolean;
}

/** How long after the latest change a relearn should start. */
export function relearnDelay({ changes, tokens, approvedTokens, isCovered }: Backlog): number {
  if (isCovered && tokens < KEPT_UP_SHARE * approvedTokens && changes < MOST_CHANGES_KEPT_UP) return LONG_PAUSE_MS;
  return changes >= MOST_CHANGES ? 0 : PAUSE_MS;
}
