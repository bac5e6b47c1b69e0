import type { Progress } from '../corpus/problem';
import type { Tagset } from '../corpus/tagset';
import { Interner } from '../tagging/tables/interner';
import { Aligner, UNLINKED } from './alignment/aligner';
import { gridOf, type Grid } from './alignment/grid';
import type { BilingualDictionary } from './bilingual';
import type { ProjectedToken, SentencePair } from './bitext';
import { predict, trainClassifier } from './learning/classifier';
import { exampleMaker } from './learning/features';
import { TagAmounts } from './learning/tag-amounts';
import { favourClosedClasses, usageMeasures } from './learning/usage';
import { Voting } from './learning/votes';
import { universalOf } from './tag-table';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** Each round is this many passes of the aligner, and then a classifier. */
const PASSES_BY_ROUND = [4, 1, 1];

/** Each token's chance of each tag, against the average token's. */
function tagOddsOf({ amounts, rowCount, tagCount }: TagAmounts): Float32Array {
  const means = new Float64Array(tagCount);
  amounts.forEach((chance, at) => (means[at % tagCount] += chance / rowCount));
  return amounts.map((chance, at) => (chance === 0 ? 0 : chance / means[at % tagCount]));
}

function likeliestTags({ blocks, tagNames }: Grid, chances: TagAmounts, partners: Int32Array): ProjectedToken[][] {
  return blocks.map(({ rows, firstRow }) =>
    Array.from({ length: rows }, (_, row) => {
      const own = chances.row(firstRow + row);
      const confidence = Math.max(...own);
      const source = partners[firstRow + row];
      return {
        tag: tagNames[own.indexOf(confidence)],
        link: source === UNLINKED ? { confidence } : { source, confidence },
      };
    }),
  );
}

/**
 * Aligns the words, lets the links vote, and trains a classifier on the votes, which then tags every token. Its tags
 * go back to the aligner for the next round: a word that looks like a verb is likelier to translate one.
 */
export function projectByAlignment(
  pairs: readonly SentencePair[],
  { dictionary, tagset }: { dictionary: BilingualDictionary; tagset?: Tagset },
  progress?: Progress,
): ProjectedToken[][] {
  const stepCount = PASSES_BY_ROUND.reduce((sum, passes) => sum + passes + 1, 1);
  let stepsDone = 0;
  const finishStep = (): void => progress?.(++stepsDone / stepCount);

  const grid = gridOf(pairs);
  const kinds = grid.tagNames.map((tag) => universalOf(tag, tagset));
  const aligner = new Aligner(grid, dictionary);
  const voting = new Voting(grid, kinds);
  const features = new Interner();
  const idOf = (name: string): number => features.intern(name);
  const examples = pairs.map((pair) => pair.forms).flatMap(exampleMaker(idOf));
  finishStep();

  const chances = new TagAmounts(examples.length, kinds.length);
  PASSES_BY_ROUND.forEach((passes, round) => {
    const tagOdds = round > 0 ? tagOddsOf(chances) : undefined;
    for (let pass = 0; pass < passes; pass++) {
      aligner.pass(tagOdds);
      finishStep();
    }
    const votes = voting.count(aligner.links);
    const usage = usageMeasures(grid, idOf, round > 0 ? chances : undefined);
    examples.forEach((example, token) => (example.measures = usage[grid.target.words[token]]));
    const classifier = trainClassifier(examples, votes.tokens, features.size);
    examples.forEach((example, token) => predict(classifier, example, chances.row(token)));
    favourClosedClasses(grid, kinds, votes.words, chances);
    finishStep();
  });
  return likeliestTags(grid, chances, aligner.partners);
}
