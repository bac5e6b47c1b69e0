import * as z from 'zod/mini';
import { Network, WEIGHT_UNIT } from '../network/network';
import type { Statistics } from '../statistics';
import { damagedModel, inRange } from './container';
import { checked, type Section } from './sections';

/** The JSON is the number of tags that it was trained with. The array holds two 16-bit weights a number. */
export function saveNetwork({ sources, weights }: Network): Section {
  const units = new Int16Array(weights.length);
  for (let at = 0; at < weights.length; at++) units[at] = weights[at] / WEIGHT_UNIT;
  return { json: sources.tagCount, arrays: [new Int32Array(units.buffer)] };
}

export function restoreNetwork({ lexicon, classes, tags }: Statistics, { json, arrays }: Section): Network {
  if (!classes || arrays.length !== 1) throw damagedModel();
  const network = new Network({ lexicon, classes, tagCount: inRange(checked(z.int(), json), 1, tags.size + 1) });
  const units = new Int16Array(arrays[0].buffer, arrays[0].byteOffset, arrays[0].length * 2);
  if (units.length !== network.weights.length) throw damagedModel();
  for (let at = 0; at < units.length; at++) network.weights[at] = units[at] * WEIGHT_UNIT;
  return network;
}
