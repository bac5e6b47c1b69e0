import type { Rule } from '../../rules/rule';
import { METHODS } from '../methods/list';
import { saveClasses } from './classes-section';
import { saveCounts } from './counts';
import { saveLayers } from './layers-section';
import type { Model } from './model';
import { packSections } from './sections';

export function writeModel(model: Model, ownRules: readonly Rule[]): Uint8Array {
  const { statistics } = model;
  const { tagset, settings, resources } = statistics.setup;
  const setup = { tagset, settings, resources: { ...resources, ownRules } };
  return packSections({
    setup: { json: { setup, tags: statistics.tags.names, folding: statistics.vocabulary.folding }, arrays: [] },
    classes: statistics.classes && saveClasses(statistics.classes.saved),
    counts: saveCounts(model),
    layers: model.layers && saveLayers(model.layers),
    ...METHODS[settings.method].save(model),
  });
}
