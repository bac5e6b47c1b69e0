import type { Progress } from '../corpus/problem';
import { Interner } from '../tagging/tables/interner';
import { Aligner } from './alignment/aligner';
import { gridOf } from './alignment/grid';
import { likenessOdds } from './alignment/likeness';
import type { BilingualDictionary } from './bilingual';
import type { ProjectedToken, SentencePair } from './bitext';
import { Classifier } from './classifier';
import { Features } from './features';

const FIRST_PASSES = 4;
const ROUNDS = 3;
const LATER_PASSES = 1;
const OWN_LINK = 2;

export function full(
  pairs: readonly SentencePair[],
  dictionary: BilingualDictionary,
  progress?: Progress,
): ProjectedToken[][] {
  const grid = gridOf(pairs);
  const tags = new Interner();
  const sourceTags = Int32Array.from(grid.sourceTags, (tag) => (tag === '' ? -1 : tags.intern(tag)));
  const tagCount = tags.size;
  const aligner = new Aligner(grid, likenessOdds(grid, dictionary), { sourceTags, tagCount });
  const features = new Features();
  const examples = pairs.flatMap((pair) => features.of(pair.forms));
  const votes = new Float32Array(examples.length * tagCount);
  const chances = votes.slice();
  let tagOdds: Float32Array | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    for (let pass = 0; pass < (round === 0 ? FIRST_PASSES : LATER_PASSES); pass++) aligner.pass(tagOdds);
    votes.fill(0);
    for (const { rows, columns, firstRow, firstColumn, firstCell } of grid.blocks) {
      for (let row = 0, cell = firstCell; row < rows; row++) {
        for (let column = 0; column < columns; column++, cell++) {
          const tag = sourceTags[firstColumn + column];
          if (tag >= 0) votes[(firstRow + row) * tagCount + tag] += aligner.links[cell];
        }
      }
    }
    const classifier = new Classifier(features.names.size, tagCount);
    classifier.train(examples, votes);
    examples.forEach((each, token) =>
      classifier.predict(each, chances.subarray(token * tagCount, (token + 1) * tagCount)),
    );
    const shares = new Float64Array(tagCount);
    chances.forEach((chance, at) => (shares[at % tagCount] += chance / examples.length));
    tagOdds = chances.map((chance, at) => chance / shares[at % tagCount]);
    progress?.((round + 1) / ROUNDS);
  }
  return grid.blocks.map(({ rows, columns, firstRow, firstCell }) =>
    Array.from({ length: rows }, (_, row) => {
      const start = (firstRow + row) * tagCount;
      const scores = chances
        .subarray(start, start + tagCount)
        .map((chance, tag) => chance * (1 + OWN_LINK * votes[start + tag]));
      const best = scores.indexOf(Math.max(...scores));
      const links = aligner.links.subarray(firstCell + row * columns, firstCell + (row + 1) * columns);
      const source = links.indexOf(Math.max(...links));
      const confidence = scores[best] / scores.reduce((sum, score) => sum + score, 0);
      return { tag: tags.names[best], link: links[source] > 0.3 ? { source, confidence } : { confidence } };
    }),
  );
}
