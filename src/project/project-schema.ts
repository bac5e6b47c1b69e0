import { z } from 'zod';
import { WORD_LAYERS } from '../corpus/layers';
import { TIER_ROLES } from '../formats/field/tiers';
import { resourcesSchema, settingsSchema, tagsetSchema } from '../tagging/setup-schema';
import { WORD_BREAKER_MODES } from '../tokenizer/settings';
import type { ProjectData } from './parts';
import type { StoredSource } from './source';
import type { StoredSentence } from './stored-sentence';
import { TEXT_ROLES, type Text } from './text';

// Each schema is checked against the type that it reads, so a field added to one cannot be forgotten in the other.

const strings = z.array(z.string());
const count = z.int().min(0);
const name = z.string().min(1);
const id = z.string().regex(/^[\w-]+$/);
const layers = z.array(z.enum(WORD_LAYERS));
const remarks = { flagged: z.boolean().optional(), note: z.string().optional() };

// JSON writes an undecided value in a list as null.
const layerValues = z.partialRecord(
  z.enum(WORD_LAYERS),
  z.array(
    z
      .string()
      .nullish()
      .transform((value) => value ?? undefined),
  ),
);

const taggedSentence = z
  .object({ forms: strings, tags: strings, layers: layerValues.optional() })
  .refine(({ forms, tags }) => forms.length === tags.length, 'words and tags differ in number');

const token = z
  .object({
    form: name,
    after: z.string(),
    tag: name.optional(),
    origin: z.enum(['linguist', 'draft', 'projected']).optional(),
    checked: z.enum(['here', 'imported']).optional(),
    lemma: z.string().optional(),
    features: z.string().optional(),
    gloss: z.string().optional(),
    draftLayers: layers.optional(),
    editedLayers: layers.optional(),
    morphemes: z.string().optional(),
    link: z.object({ source: count.optional(), confidence: z.number(), chosen: z.boolean().optional() }).optional(),
    carried: z
      .looseObject({
        conllu: z.string().optional(),
        cells: strings.optional(),
        place: z.tuple([count, count.optional()]).optional(),
      })
      .optional(),
    ...remarks,
  })
  .refine(({ tag, origin }) => (tag === undefined) === (origin === undefined), 'a tag lacks its origin');

const conllu = z.looseObject({ column: z.enum(['upos', 'xpos']), comments: strings, otherLines: strings.optional() });

export const sentenceSchema: z.ZodType<StoredSentence> = z
  .object({
    id,
    textId: id,
    order: z.string(),
    tokens: z.array(token).min(1),
    approved: z.boolean(),
    reference: z.string().optional(),
    speaker: z.string().optional(),
    freeTranslation: z.string().optional(),
    translation: taggedSentence.optional(),
    carried: z.looseObject({ conllu: conllu.optional(), headers: strings.optional() }).optional(),
    approval: z.object({ by: z.string(), at: z.number() }).optional(),
    firstApproval: z
      .object({ at: z.number(), tokens: count, changed: count, order: z.enum(['text', 'uncertain']) })
      .optional(),
    ...remarks,
  })
  .refine(({ approved, tokens }) => !approved || tokens.every(({ tag }) => tag), 'an approved sentence lacks a tag');

const textMetadata = z.object({ source: z.string(), genre: z.string(), authors: z.string(), licence: z.string() });

export const textSchema: z.ZodType<Text> = z.object({
  id,
  name: z.string(),
  role: z.enum(TEXT_ROLES),
  order: z.number(),
  fingerprint: z.string(),
  metadata: textMetadata.partial().optional(),
  source: z.object({ id, format: z.string() }).optional(),
});

export const sourceSchema: z.ZodType<StoredSource> = z.object({
  id,
  name: z.string(),
  format: z.string(),
  encoding: z.string(),
  tiers: z.array(z.tuple([z.string(), z.enum(TIER_ROLES)])),
  packed: z.string(),
});

const sharedLists = z.object(resourcesSchema.shape).pick({
  dictionary: true,
  ownRules: true,
  rejectedRules: true,
  roots: true,
  affixes: true,
  morphemes: true,
});

const auditDraw = z.object({
  seed: z.number(),
  words: count,
  unchecked: count,
  sample: z.array(z.object({ id, at: count, form: name, tag: name })),
});

export const partsSchema: z.ZodType<ProjectData> = z.object({
  ...resourcesSchema.shape,
  name: z.string(),
  metadata: textMetadata.extend({ language: z.string(), languageCode: z.string() }).partial().default({}),
  audit: z
    .object({ draw: auditDraw.optional(), result: z.object({ at: z.number(), statement: z.string() }).optional() })
    .default({}),
  tagset: tagsetSchema,
  settings: settingsSchema,
  tokenizer: z.object({
    letters: z.string(),
    joiners: z.string(),
    sentenceEnds: z.string(),
    abbreviations: strings,
    sentencePerLine: z.boolean(),
    // Absent in format 1: `completeSettings` gives their values.
    scriptEnds: z.boolean().optional(),
    wordBreaker: z.enum(WORD_BREAKER_MODES).optional(),
  }),
  layers: layers.default([]),
  blind: z.boolean(),
  reviewedRules: strings.nullable(),
  bilingual: z.array(z.object({ word: z.string(), translations: strings })),
  tagMap: z.array(z.tuple([z.string(), z.string()])),
  received: z.array(z.object({ from: id, sentAt: z.number(), textId: id, sentences: z.array(sentenceSchema) })),
  receivedLists: z.array(z.object({ from: id, sentAt: z.number(), lists: sharedLists })).default([]),
  borrowed: z.array(taggedSentence),
});
