import { splitFeatures } from '../../corpus/features';
import type { Resources } from '../resources';
import type { FeatureUse } from './types';
import type { LayerWord } from './words';

/** The single features of the counted words, the dictionary and the affix rules, commonest first. */
export function inventoryOf(counts: ReadonlyMap<LayerWord, number>, { dictionary, affixes }: Resources): FeatureUse[] {
  const uses = new Map<string, FeatureUse>();
  function add(bundle: string | undefined, tags: readonly string[], count: number): void {
    for (const feature of splitFeatures(bundle ?? '')) {
      const use = uses.get(feature) ?? { feature, count: 0, tags: [] };
      uses.set(feature, use);
      use.count += count;
      for (const tag of tags) if (!use.tags.includes(tag)) use.tags.push(tag);
    }
  }
  for (const [{ features, tag }, count] of counts) add(features, [tag], count);
  for (const { features, tags } of dictionary) add(features, tags, 0);
  for (const { features, tag } of affixes) add(features, [tag], 0);
  return [...uses.values()].sort((one, other) => other.count - one.count || (one.feature < other.feature ? -1 : 1));
}
