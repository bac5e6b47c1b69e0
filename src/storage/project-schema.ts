import { z } from 'zod';
import type { Feature, Rule } from '../corpus/rule';
import { PHRASES } from '../corpus/rule-phrases';
import { METHODS, TEMPLATE_GROUPS } from '../corpus/settings';
import { UNIVERSAL_TAGS } from '../corpus/tagset';
import type { Parts } from './parts';
import { TEXT_ROLES, type StoredSentence, type Text } from './rows';

// Each schema is checked against the type that it reads, so a field added to one cannot be forgotten in the other.

const strings = z.array(z.string());
const count = z.int().min(0);
const name = z.string().min(1);
const id = z.string().regex(/^[\w-]+$/);
const remarks = { flagged: z.boolean().optional(), note: z.string().optional() };

const taggedSentence = z
  .object({ forms: strings, tags: strings })
  .refine(({ forms, tags }) => forms.length === tags.length, 'words and tags differ in number');

const token = z
  .object({
    form: name,
    after: z.string(),
    tag: name.optional(),
    origin: z.enum(['linguist', 'draft', 'projected']).optional(),
    link: z.object({ source: count.optional(), confidence: z.number(), chosen: z.boolean().optional() }).optional(),
    carried: z.looseObject({ conllu: z.string().optional(), cells: strings.optional() }).optional(),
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
    translation: taggedSentence.optional(),
    carried: z.looseObject({ conllu: conllu.optional(), headers: strings.optional() }).optional(),
    approval: z.object({ by: z.string(), at: z.number() }).optional(),
    firstApproval: z
      .object({ at: z.number(), tokens: count, changed: count, order: z.enum(['text', 'uncertain']) })
      .optional(),
    ...remarks,
  })
  .refine(({ approved, tokens }) => !approved || tokens.every(({ tag }) => tag), 'an approved sentence lacks a tag');

export const textSchema: z.ZodType<Text> = z.object({
  id,
  name: z.string(),
  role: z.enum(TEXT_ROLES),
  order: z.number(),
  fingerprint: z.string(),
});

const rule: z.ZodType<Rule> = z.object({
  from: strings,
  to: name,
  conditions: z.array(
    z.object({
      feature: z.enum(Object.keys(PHRASES) as Feature[]),
      offsets: z.array(z.int()).min(1),
      value: z.string().nullable(),
    }),
  ),
  scope: z.enum(['all', 'unknown']),
});

const rules = z.array(rule);
const dictionary = z.array(z.object({ word: name, tags: strings.min(1), gloss: z.string().optional() }));

const tag = z.object({
  name,
  description: z.string().optional(),
  example: z.string().optional(),
  universal: z.enum(UNIVERSAL_TAGS).optional(),
  key: z.string().optional(),
});

const settings = z.object({
  method: z.enum(METHODS),
  lexicalThreshold: z.number().positive(),
  contextualThreshold: z.number().positive(),
  affixLength: z.int().positive(),
  templateGroups: z.array(z.enum(TEMPLATE_GROUPS)),
  cn2: z.object({
    ordered: z.boolean(),
    starSize: z.int().positive(),
    significance: z.number(),
    window: count,
    wordFeatures: z.boolean(),
  }),
});

export const partsSchema: z.ZodType<Parts> = z.object({
  name: z.string(),
  tagset: z.object({ tags: z.array(tag), noun: z.string().optional(), properNoun: z.string().optional() }),
  settings,
  tokenizer: z.object({
    letters: z.string(),
    joiners: z.string(),
    sentenceEnds: z.string(),
    abbreviations: strings,
    sentencePerLine: z.boolean(),
  }),
  blind: z.boolean(),
  dictionary,
  ownRules: rules,
  rejectedRules: rules,
  reviewedRules: strings.nullable(),
  brill: z
    .object({
      lexicon: dictionary,
      lexicalRules: rules,
      contextualRules: rules,
      bigrams: z.array(z.tuple([z.string().nullable(), z.string()])),
    })
    .nullable(),
  roots: z.array(z.object({ root: z.string(), paradigm: z.string(), tag: z.string() })),
  affixes: z.array(
    z.object({
      paradigm: z.string(),
      prefix: z.string(),
      suffix: z.string(),
      replacement: z.string(),
      tag: z.string(),
      features: z.string(),
    }),
  ),
  morphemes: z.array(z.object({ morpheme: z.string(), meaning: z.string(), tag: z.string() })),
  verbGroups: z
    .object({
      main: strings,
      copula: strings,
      auxiliary: strings,
      passedOver: strings,
      direction: z.enum(['main-first', 'main-last']),
    })
    .nullable(),
  bilingual: z.array(z.object({ word: z.string(), translations: strings })),
  tagMap: z.array(z.tuple([z.string(), z.string()])),
  received: z.array(z.object({ from: id, sentAt: z.number(), textId: id, sentences: z.array(sentenceSchema) })),
  borrowed: z.array(taggedSentence),
});
