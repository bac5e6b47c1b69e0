import * as z from 'zod/mini';
import { InputError } from '../../corpus/problem';
import { ROW_BYTES, type WordClasses } from '../classes/word-classes';
import { damagedModel } from './container';
import { checked, texts, unpackSections, type Section } from './sections';

const schema = z.object({ fingerprint: z.string(), words: texts });

export function saveClasses({ fingerprint, words, rows }: WordClasses): Section {
  return { json: { fingerprint, words }, arrays: [new Int32Array(rows.buffer, rows.byteOffset, rows.length / 4)] };
}

export function restoreClasses({ json, arrays }: Section): WordClasses {
  const { fingerprint, words } = checked(schema, json);
  if (arrays.length !== 1 || arrays[0].byteLength !== words.length * ROW_BYTES) throw damagedModel();
  return { fingerprint, words, rows: new Int8Array(arrays[0].slice().buffer) };
}

/** The word classes in a model file, to be used again. A file that cannot be read has none. */
export function classesInModel(bytes: Uint8Array): WordClasses | undefined {
  try {
    const { classes } = unpackSections(bytes);
    return classes && restoreClasses(classes);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
