import { lookupKey } from '../corpus/key';
import type { WordLayer } from '../corpus/layers';
import { InputError } from '../corpus/problem';
import { toTagged, type Sentence } from '../corpus/sentence';
import { agreement, type Agreement } from '../evaluation/agreement';
import { matchSentences, type VersionSentence } from '../evaluation/matching';
import type { Snapshot } from './snapshot';
import type { TheirVersion } from './their-version';

export interface TeamAgreement extends Agreement {
  /** How many of the sentences that both approved one side had from the other with its tags. */
  notIndependent: number;
  /** For each layer that is on, the words that both have a value for in sentences that both approved. */
  layers: { layer: WordLayer; words: number; same: number }[];
}

/** Only approved sentences are anyone's opinion. */
function opinionOf(sentence: Sentence & { id?: string }): VersionSentence {
  const tagged = toTagged(sentence);
  return {
    id: sentence.id,
    ...(sentence.approved ? tagged : { forms: tagged.forms, tags: tagged.tags.map(() => '') }),
  };
}

function layerAgreement(
  layers: WordLayer[],
  mine: VersionSentence[],
  theirs: VersionSentence[],
): TeamAgreement['layers'] {
  const matched = layers.length > 0 ? matchSentences(mine, theirs).matched : [];
  return layers.map((layer) => {
    const agreeing = matched.flatMap(({ first, second }) =>
      (mine[first].layers?.[layer] ?? []).flatMap((value, at) => {
        const other = theirs[second].layers?.[layer]?.[at];
        return value === undefined || other === undefined ? [] : lookupKey(value) === lookupKey(other);
      }),
    );
    return { layer, words: agreeing.length, same: agreeing.filter(Boolean).length };
  });
}

export function teamAgreement({ parts, sentences }: Snapshot, theirs: TheirVersion): TeamAgreement {
  const [mine, yours] = [sentences, theirs.sentences].map((version) => version.map(opinionOf));
  const result = agreement(mine, yours);
  if (result.tokens === 0)
    throw new InputError('No sentence is approved both here and in the file, so there is no agreement to measure.');
  const theirApproved = new Set(theirs.sentences.flatMap(({ id, approved }) => (approved ? [id] : [])));
  return {
    ...result,
    layers: layerAgreement(parts.layers, mine, yours),
    notIndependent: sentences.filter(
      ({ id, approved }) => approved && theirApproved.has(id) && theirs.seenApproved.has(id),
    ).length,
  };
}
