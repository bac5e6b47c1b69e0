import { Confusion, type ConfusionCell, type TagScore } from './confusion';
import { matchSentences, type Matching, type SentencePair, type VersionSentence } from './matching';
import { ratio, sum, type Score } from './tally';

interface Disagreement {
  sentences: SentencePair;
  position: number;
  form: string;
  firstTag: string;
  secondTag: string;
}

/** In `perTag` and `confusion`, "expected" and the places are the first version's, and "given" is the second's. */
export interface Agreement extends Matching {
  /** The tokens of the matched sentences that have a tag in both versions. */
  tokens: number;
  agreed: number;
  agreement: Score;
  /** Cohen's kappa, from -1 to 1. There is none when both versions use one and the same tag throughout. */
  kappa: number | null;
  /** The tokens of the matched sentences that lack a tag in either version. */
  untagged: number;
  /** A tag's F1 is the agreement on it, and is the same whichever version comes first. */
  perTag: TagScore[];
  confusion: ConfusionCell[];
  disagreements: Disagreement[];
}

/** How far two people's versions of a text agree. An empty tag means that the token has not been tagged. */
export function agreement(first: readonly VersionSentence[], second: readonly VersionSentence[]): Agreement {
  const matching = matchSentences(first, second);
  const confusion = new Confusion();
  const disagreements: Disagreement[] = [];
  let untagged = 0;
  for (const sentences of matching.matched) {
    const { forms, tags } = first[sentences.first];
    tags.forEach((firstTag, position) => {
      const secondTag = second[sentences.second].tags[position];
      if (firstTag === '' || secondTag === '') {
        untagged += 1;
        return;
      }
      confusion.add(firstTag, secondTag, { sentence: sentences.first, position });
      if (firstTag !== secondTag)
        disagreements.push({ sentences, position, form: forms[position], firstTag, secondTag });
    });
  }

  const perTag = confusion.perTag();
  const tokens = sum(perTag.map((tag) => tag.expected));
  const agreed = tokens - disagreements.length;
  // Observed and chance agreement are both scaled by tokens squared, which keeps the arithmetic exact.
  const byChance = sum(perTag.map((tag) => tag.expected * tag.given));
  return {
    ...matching,
    tokens,
    agreed,
    agreement: ratio(agreed, tokens),
    kappa: ratio(agreed * tokens - byChance, tokens * tokens - byChance),
    untagged,
    perTag,
    confusion: confusion.cells(),
    disagreements,
  };
}
