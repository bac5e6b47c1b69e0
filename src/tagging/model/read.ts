import * as z from 'zod/mini';
import { METHODS } from '../methods/list';
import { resourcesSchema, settingsSchema, tagsetSchema } from '../setup-schema';
import { Statistics } from '../statistics';
import { restoreClasses } from './classes-section';
import { restoreCounts } from './counts';
import { restoreLayers } from './layers-section';
import { emptyModel, type Model } from './model';
import { checked, sectionOf, unpackSections } from './sections';

const setupSection = z.object({
  setup: z.object({ tagset: tagsetSchema, settings: settingsSchema, resources: resourcesSchema }),
  /** In the order of their numbers. */
  tags: z.array(z.string()),
  folding: z.enum(['dotted', 'dotless', 'unicode']),
});

/** Reads a model in short steps, between which a worker can answer the table with the model that it has. */
export function* readModelInSteps(bytes: Uint8Array): Generator<void, Model> {
  const sections = unpackSections(bytes);
  yield;
  const { setup, tags, folding } = checked(setupSection, sectionOf(sections, 'setup').json);
  const classes = sections.classes && restoreClasses(sections.classes);
  const model = emptyModel(new Statistics(setup, { folding, tagNames: tags, classes }));
  yield;
  yield* restoreCounts(model, sectionOf(sections, 'counts'));
  yield;
  METHODS[setup.settings.method].load(model, sections);
  if (sections.layers) model.layers = yield* restoreLayers(model.statistics, sections.layers);
  return model;
}

export function readModel(bytes: Uint8Array): Model {
  const steps = readModelInSteps(bytes);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
