import { hashPair } from '../tables/hash';
import type { Bundle } from './bundle-counts';
import { Clues, type Question } from './question';
import type { LayerWord } from './words';

/** How far a word looks for others to agree with. Beyond two words it sees only the nearest of each tag. */
export const REACH = 6;

/**
 * The question with what the neighbours' features add. Sharing a feature with a neighbour is a clue whose weight goes
 * by the feature's name, the two tags and the distance, so agreement learned for one case holds for every case.
 */
export function withNeighbours(
  question: Question,
  words: readonly LayerWord[],
  bundles: readonly (Bundle | undefined)[],
  position: number,
): Question {
  if (question.options.length < 2) return question;
  const { tagHash } = words[position];
  const features = question.features.slice();
  const partClues = new Clues();
  for (let step = -1; step <= 1; step += 2) {
    const passed: number[] = [];
    for (let distance = 1; distance <= REACH; distance++) {
      const at = position + distance * step;
      if (at < 0 || at >= words.length) break;
      const [other, bundle] = [words[at].tagHash, bundles[at]];
      const isNearest = !passed.includes(other);
      passed.push(other);
      if (!bundle || (distance > 2 && !isNearest)) continue;
      const link = hashPair(hashPair(tagHash, other), step * Math.min(distance, 3));
      if (distance === 1) features.push(hashPair(link, -1 - bundle.whole));
      for (let index = 0; index < bundle.parts.length; index++) {
        const [part, name] = [bundle.parts[index], bundle.names[index]];
        partClues.add(part, hashPair(link, name));
        if (distance === 1) features.push(hashPair(hashPair(step, tagHash), part));
        if (distance === 2) partClues.add(part, hashPair(hashPair(link, passed[0]), name));
      }
    }
  }
  const { options, wholeFeatures, clues } = question;
  return { options, features, wholeFeatures, clues, partClues };
}
