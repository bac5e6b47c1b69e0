import { Knowledge } from '../knowledge';
import { Corrections } from '../methods/corrections';
import { damagedModel, unpack } from './container';
import { restoreCounts } from './counts';
import { restoreCrf } from './crf-arrays';
import { checkedDescription } from './description';
import type { Model } from './model';

export function readModel(bytes: Uint8Array): Model {
  const { description, arrays } = unpack(bytes);
  const { setup, tags, words, rules, evidence, cn2 } = checkedDescription(description);
  if (arrays.length < 4) throw damagedModel();
  const [wordCounts, trigramCounts, wordPairs, corrected, ...crfArrays] = arrays;
  const knowledge = new Knowledge(setup, tags);
  const corrections = new Corrections(knowledge);
  restoreCounts(knowledge, corrections, { words, wordCounts, trigramCounts, wordPairs, corrections: corrected });
  const crf = setup.settings.method === 'blend' ? restoreCrf(knowledge, crfArrays) : undefined;
  return { knowledge, corrections, rules, evidence, cn2, crf };
}
