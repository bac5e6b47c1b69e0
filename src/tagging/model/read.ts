import { Knowledge } from '../knowledge';
import { Corrections } from '../methods/corrections';
import { Impressions } from '../methods/impressions';
import { damagedModel, unpack } from './container';
import { restoreCounts } from './counts';
import { restoreCrf } from './crf-arrays';
import { checkedDescription } from './description';
import type { Model } from './model';

/** Reads a model in short steps, between which a worker can answer the table with the model that it has. */
export function* readModelInSteps(bytes: Uint8Array): Generator<void, Model> {
  const { description, arrays } = unpack(bytes);
  yield;
  const { setup, tags, words, rules, evidence, cn2 } = checkedDescription(description);
  if (arrays.length < 5) throw damagedModel();
  const [wordCounts, trigramCounts, wordPairs, corrections, impressions, ...crfArrays] = arrays;
  const knowledge = new Knowledge(setup, tags);
  const counted = {
    knowledge,
    corrections: new Corrections(knowledge),
    impressions: new Impressions(knowledge.lexicon),
  };
  yield* restoreCounts(counted, { words, wordCounts, trigramCounts, wordPairs, corrections, impressions });
  yield;
  const crf = setup.settings.method === 'blend' ? restoreCrf(knowledge, crfArrays) : undefined;
  return { ...counted, rules, evidence, cn2, crf };
}

export function readModel(bytes: Uint8Array): Model {
  const steps = readModelInSteps(bytes);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
