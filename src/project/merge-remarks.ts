import { joinedNotes } from '../corpus/edits';
import type { Remarks, Sentence } from '../corpus/sentence';

function mergedNote(sent = '', mine = '', theirs = ''): string {
  if (theirs === sent || theirs === mine) return mine;
  return mine === sent ? theirs : joinedNotes(mine, theirs);
}

function merged(sent: Remarks = {}, mine: Remarks, theirs: Remarks): Remarks {
  const flagged = Boolean(theirs.flagged) === Boolean(sent.flagged) ? mine.flagged : theirs.flagged;
  return { flagged: flagged || undefined, note: mergedNote(sent.note, mine.note, theirs.note) || undefined };
}

/**
 * Gives two versions of the same words the notes and flags of both, which therefore never conflict. `sent` has those
 * words too, if it is given.
 */
export function withBothRemarks<S extends Sentence>(sent: Sentence | undefined, mine: S, theirs: S): S[] {
  return [mine, theirs].map((version) => ({
    ...version,
    ...merged(sent, mine, theirs),
    tokens: version.tokens.map((token, at) => ({
      ...token,
      ...merged(sent?.tokens[at], mine.tokens[at], theirs.tokens[at]),
    })),
  }));
}
