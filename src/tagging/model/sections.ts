// A model file is a set of named sections. A new kind of thing to learn is a new section, which older files lack.
import * as z from 'zod/mini';
import { damagedModel, pack, unpack } from './container';

export interface Section {
  json?: unknown;
  /** For bulk. Floats are stored through an `Int32Array` on the same buffer. */
  arrays: Int32Array[];
}

export type Sections = Partial<Record<string, Section>>;

const contents = z.array(
  z.object({ name: z.string(), json: z.optional(z.unknown()), arrayCount: z.int().check(z.nonnegative()) }),
);

/** The value, if it fits the schema. */
export function checked<Value>(schema: z.ZodMiniType<Value>, raw: unknown): Value {
  // Compiling the schema would be quicker, but it needs `eval`, which the page's security policy forbids.
  const result = schema.safeParse(raw, { jitless: true });
  if (!result.success) throw damagedModel();
  return result.data;
}

function listOf<Item>(isItem: (item: unknown) => boolean): z.ZodMiniType<Item[]> {
  return z.custom<Item[]>((list) => Array.isArray(list) && list.every(isItem));
}

// For the lists with an item for each word, which `z.array` takes many times as long to check and to copy.
export const texts = listOf<string>((item) => typeof item === 'string');
export const textsOrNulls = listOf<string | null>((item) => item === null || typeof item === 'string');

/** A section that the file must have. */
export function sectionOf(sections: Sections, name: string): Section {
  const section = sections[name];
  if (!section) throw damagedModel();
  return section;
}

export function packSections(sections: Sections): Uint8Array {
  const present = Object.entries(sections).flatMap(([name, section]) => (section ? [{ name, ...section }] : []));
  return pack(
    present.map(({ name, json, arrays }) => ({ name, json, arrayCount: arrays.length })),
    present.flatMap(({ arrays }) => arrays),
  );
}

/** Format 1 had one JSON object and the arrays in a fixed order. */
function sectionsOfFormat1(description: unknown, arrays: Int32Array[]): Sections {
  const { setup, tags, words, rules, evidence, cn2 } = checked(z.record(z.string(), z.unknown()), description);
  return {
    setup: { json: { setup, tags, folding: 'unicode' }, arrays: [] },
    counts: { json: words, arrays: arrays.slice(0, 5) },
    rules: { json: { rules, evidence }, arrays: [] },
    cn2: { json: cn2, arrays: [] },
    crf: { arrays: arrays.slice(5) },
  };
}

export function unpackSections(bytes: Uint8Array): Sections {
  const { version, description, arrays } = unpack(bytes);
  if (version === 1) return sectionsOfFormat1(description, arrays);
  let taken = 0;
  const sections = checked(contents, description).map(({ name, json, arrayCount }): [string, Section] => [
    name,
    { json, arrays: arrays.slice(taken, (taken += arrayCount)) },
  ]);
  if (taken !== arrays.length) throw damagedModel();
  return Object.fromEntries(sections);
}
