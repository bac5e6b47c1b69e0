import type { Rule } from '../../corpus/rule';
import { pack } from './container';
import { saveCounts } from './counts';
import { saveCrf } from './crf-arrays';
import type { Description } from './description';
import type { Model } from './model';

export function writeModel(
  { knowledge, corrections, rules, evidence, cn2, crf }: Model,
  ownRules: readonly Rule[],
): Uint8Array {
  const { tagset, settings, resources } = knowledge.setup;
  const counts = saveCounts(knowledge, corrections);
  const description: Description = {
    setup: { tagset, settings, resources: { ...resources, ownRules: [...ownRules] } },
    tags: [...knowledge.tags.names],
    words: counts.words,
    rules,
    evidence,
    cn2,
  };
  const arrays = [counts.wordCounts, counts.trigramCounts, counts.wordPairs, counts.corrections];
  return pack({ description, arrays: crf ? [...arrays, ...saveCrf(crf)] : arrays });
}
