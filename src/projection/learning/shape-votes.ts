import { NO_TAG, type Grid } from '../alignment/grid';
import type { Shape } from '../shape';
import { TagAmounts } from './tag-amounts';

/** The weight of the vote, where a sure link's is 1. It is shared out among a word's uses to the given power. */
const BY_SHAPE: readonly { shape: Shape; weight: number; power: number }[] = [
  { shape: 'mark', weight: 0.3, power: 0.2 },
  { shape: 'number', weight: 0.3, power: 0.2 },
  { shape: 'capital', weight: 0.1, power: 0.2 },
  { shape: 'plain', weight: 0.1, power: 1 },
];

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** A text of more tokens than this has links enough to say what its ordinary words tend to be. */
const SHORT_TEXT = 500;

/**
 * Before any link, a token votes a little for the tags that its shape has in the translation. So a mark is punctuation,
 * and in a short text a word about which nothing is known is most likely a noun.
 */
export function votesByShape({ target, source, sourceTags, tagNames }: Grid): TagAmounts {
  const votes = new TagAmounts(target.size, tagNames.length);
  for (const { shape, weight, power } of BY_SHAPE) {
    const tags = new TagAmounts(1, tagNames.length);
    sourceTags.forEach((tag, token) => {
      if (tag === NO_TAG || source.shapes[token] !== shape) return;
      tags.add(0, tag, source.counts[source.words[token]] ** -power);
    });
    const shares = tags.normaliseRows().row(0);
    const scale = shape === 'plain' ? weight * Math.min(SHORT_TEXT / target.size, 1) : weight;
    target.words.forEach((word, token) => {
      if (target.shapes[token] === shape) votes.addRow(token, shares, scale * target.counts[word] ** -power);
    });
  }
  return votes;
}
