import type { Rule } from '../../rules/rule';
import { pack } from './container';
import { saveCounts } from './counts';
import { saveCrf } from './crf-arrays';
import type { Description } from './description';
import type { Model } from './model';

export function writeModel(model: Model, ownRules: readonly Rule[]): Uint8Array {
  const { knowledge, rules, evidence, cn2, crf } = model;
  const { tagset, settings, resources } = knowledge.setup;
  const counts = saveCounts(model);
  const description: Description = {
    setup: { tagset, settings, resources: { ...resources, ownRules: [...ownRules] } },
    tags: [...knowledge.tags.names],
    words: counts.words,
    rules,
    evidence,
    cn2,
  };
  const arrays = [counts.wordCounts, counts.trigramCounts, counts.wordPairs, counts.corrections, counts.impressions];
  return pack({ description, arrays: crf ? [...arrays, ...saveCrf(crf)] : arrays });
}
