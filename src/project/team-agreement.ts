import { InputError } from '../corpus/problem';
import { toTagged, type Sentence } from '../corpus/sentence';
import { agreement, type Agreement } from '../evaluation/agreement';
import type { VersionSentence } from '../evaluation/matching';
import type { Snapshot } from './snapshot';
import type { TheirVersion } from './their-version';

export interface TeamAgreement extends Agreement {
  /** How many of the sentences that both approved one side had from the other with its tags. */
  notIndependent: number;
}

/** Only approved sentences are anyone's opinion. */
function opinionOf(sentence: Sentence & { id?: string }): VersionSentence {
  const { forms, tags } = toTagged(sentence);
  return { id: sentence.id, forms, tags: sentence.approved ? tags : tags.map(() => '') };
}

export function teamAgreement({ sentences }: Snapshot, theirs: TheirVersion): TeamAgreement {
  const result = agreement(sentences.map(opinionOf), theirs.sentences.map(opinionOf));
  if (result.tokens === 0)
    throw new InputError('No sentence is approved both here and in the file, so there is no agreement to measure.');
  const theirApproved = new Set(theirs.sentences.flatMap(({ id, approved }) => (approved ? [id] : [])));
  return {
    ...result,
    notIndependent: sentences.filter(
      ({ id, approved }) => approved && theirApproved.has(id) && theirs.seenApproved.has(id),
    ).length,
  };
}
