import { Knowledge } from '../knowledge';
import { Corrections } from '../methods/corrections';
import { Impressions } from '../methods/impressions';
import { damagedModel, unpack } from './container';
import { restoreCounts } from './counts';
import { restoreCrf } from './crf-arrays';
import { checkedDescription } from './description';
import type { Model } from './model';

export function readModel(bytes: Uint8Array): Model {
  const { description, arrays } = unpack(bytes);
  const { setup, tags, words, rules, evidence, cn2 } = checkedDescription(description);
  if (arrays.length < 5) throw damagedModel();
  const [wordCounts, trigramCounts, wordPairs, corrections, impressions, ...crfArrays] = arrays;
  const knowledge = new Knowledge(setup, tags);
  const counted = {
    knowledge,
    corrections: new Corrections(knowledge),
    impressions: new Impressions(knowledge.lexicon),
  };
  restoreCounts(counted, { words, wordCounts, trigramCounts, wordPairs, corrections, impressions });
  const crf = setup.settings.method === 'blend' ? restoreCrf(knowledge, crfArrays) : undefined;
  return { ...counted, rules, evidence, cn2, crf };
}
