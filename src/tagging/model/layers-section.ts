import * as z from 'zod/mini';
import { WORD_LAYERS } from '../../corpus/layers';
import { Weights } from '../crf/weights';
import { LayerModel } from '../layers/layer-model';
import type { Statistics } from '../statistics';
import { Interner } from '../tables/interner';
import { damagedModel, inRange } from './container';
import { checked, texts, textsOrNulls, type Section } from './sections';
import { restoreWeights, savedWeightCount, saveWeights } from './weight-arrays';

const WORDS_A_STEP = 2000;

const description = z.object({
  /** The distinct words that were counted, as one long sentence. `null` is a value that was not decided. */
  forms: texts,
  tags: texts,
  values: z.partialRecord(z.enum(WORD_LAYERS), textsOrNulls),
  /** For each layer that is on, in the order of their numbers. */
  names: z.array(z.object({ parts: texts, wholes: texts })),
});

/** The arrays are each word's count, and then two for the weights of each layer. */
export function saveLayers({ names, parts, counts }: LayerModel): Section {
  const words = [...counts.keys()];
  const json: z.infer<typeof description> = {
    forms: words.map(({ spelling }) => spelling.form),
    tags: words.map(({ tag }) => tag),
    values: Object.fromEntries(names.map((name) => [name, words.map((word) => word[name] ?? null)])),
    names: parts.map(({ trained }) => ({ parts: trained.parts.names, wholes: trained.wholes.names })),
  };
  return {
    json,
    arrays: [Int32Array.from(counts.values()), ...parts.flatMap(({ trained }) => saveWeights(trained.weights))],
  };
}

function internerOf(names: readonly string[]): Interner {
  const interner = new Interner();
  for (const name of names) interner.intern(name);
  return interner;
}

export function* restoreLayers(statistics: Statistics, { json, arrays }: Section): Generator<void, LayerModel> {
  const { forms, tags, values, names } = checked(description, json);
  const [counts, ...weights] = arrays;
  const on = WORD_LAYERS.filter((name) => values[name]?.length === forms.length);
  const isWhole = names.length === on.length && arrays.length === 1 + 2 * names.length;
  if (!isWhole || tags.length !== forms.length || counts.length !== forms.length) throw damagedModel();
  const trained = names.map(({ parts, wholes }, at) => ({
    weights: restoreWeights(new Weights(savedWeightCount(weights.slice(2 * at))), weights.slice(2 * at)),
    parts: internerOf(parts),
    wholes: internerOf(wholes),
  }));
  const model = new LayerModel(statistics, on, trained);
  for (let from = 0; from < forms.length; from += WORDS_A_STEP) {
    yield;
    const some = <Item>(items: Item[] = []): Item[] => items.slice(from, from + WORDS_A_STEP);
    const layers = Object.fromEntries(
      model.names.map((name) => [name, some(values[name]).map((value) => value ?? undefined)]),
    );
    const words = model.table.intern({ forms: some(forms), tags: some(tags), layers });
    words.forEach((word, at) => model.count(word, inRange(counts[from + at], 1, Infinity)));
  }
  return model;
}
