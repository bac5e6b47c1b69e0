// How a word is used across the text. This is what tags the function words that the translation has no word for: a case
// marker that is never linked still keeps the same company as the adpositions that are.
import type { UniversalTag } from '../../corpus/tagset';
import type { Grid } from '../alignment/grid';
import type { Measures } from './classifier';
import { normalise, TagAmounts } from './tag-amounts';

const OPEN_KINDS = new Set<UniversalTag | undefined>(['NOUN', 'PROPN', 'VERB', 'ADJ', 'ADV', 'NUM', 'INTJ', 'X']);

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** Each band of frequency is this many times the one before. */
const BAND_RATIO = 2.8;
const COMPANY_WEIGHT = 2;
const LEAST_COMPANY = 0.05;
/** A word seen once or twice has shown little of its company. */
const UNSEEN_USES = 2;

/** A word with this share of all tokens, beyond its first few, must earn an open-class tag in full. */
const FUNCTION_WORD_SHARE = 0.008;
const FIRST_USES = 3;
/** It does so when this share of its uses are linked to words with the tag. */
const EARNING_SHARE = 0.4;
const UNEARNED_ODDS = 0.02;

/** By word: the tags of the tokens on one side of it. The last column is for the edge of the sentence. */
function company({ blocks, target }: Grid, chances: TagAmounts, offset: -1 | 1): TagAmounts {
  const edge = chances.tagCount;
  const neighbours = new TagAmounts(target.counts.length, edge + 1);
  for (const { rows, firstRow } of blocks) {
    for (let row = 0; row < rows; row++) {
      const word = target.words[firstRow + row];
      if (row + offset < 0 || row + offset === rows) neighbours.add(word, edge, 1);
      else neighbours.addRow(word, chances.row(firstRow + row + offset), 1);
    }
  }
  return neighbours;
}

/** By word: its frequency and, once the tokens have `chances` of tags, its company. */
export function usageMeasures(grid: Grid, idOf: (name: string) => number, chances?: TagAmounts): Measures[] {
  const sides = chances ? [company(grid, chances, -1), company(grid, chances, 1)] : [];
  const sideIds = sides.map((side, index) => Array.from(side.row(0), (_, tag) => idOf(`company ${index} ${tag}`)));
  return Array.from(grid.target.counts, (count, word) => {
    const band = Math.floor(Math.log(count) / Math.log(BAND_RATIO));
    const measures = { features: [idOf(`frequency ${band}`)], values: [1] };
    sides.forEach((side, index) => {
      side.row(word).forEach((amount, tag) => {
        const share = amount / (count + UNSEEN_USES);
        if (share < LEAST_COMPANY) return;
        measures.features.push(sideIds[index][tag]);
        measures.values.push(COMPANY_WEIGHT * share);
      });
    });
    return measures;
  });
}

/** A very common word is a function word, unless its links show otherwise. `linked` is by word, `chances` by token. */
export function favourClosedClasses(
  { target }: Grid,
  kinds: readonly (UniversalTag | undefined)[],
  linked: TagAmounts,
  chances: TagAmounts,
): void {
  const openTags = [...kinds.keys()].filter((tag) => OPEN_KINDS.has(kinds[tag]));
  target.words.forEach((word, token) => {
    const strictness = Math.min((target.counts[word] - FIRST_USES) / target.size / FUNCTION_WORD_SHARE, 2);
    if (strictness <= 0) return;
    const own = chances.row(token);
    const shares = linked.row(word);
    for (const tag of openTags) own[tag] *= Math.min(shares[tag] / EARNING_SHARE + UNEARNED_ODDS, 1) ** strictness;
    normalise(own);
  });
}
