// What shapes a tagger, as it must be when it comes in from a file.
import { z } from 'zod';
import type { Resources } from './resources';
import type { Feature, Rule } from '../rules/rule';
import { PHRASES } from '../rules/phrases';
import { METHOD_NAMES } from './methods/labels';
import { TEMPLATE_GROUPS, type TaggerSettings } from './settings';
import { UNIVERSAL_TAGS, type Tagset } from '../corpus/tagset';

const text = z.string();
const texts = z.array(text);
const name = text.min(1);

const condition = z.object({
  feature: z.enum(Object.keys(PHRASES) as Feature[]),
  offsets: z.array(z.int()).min(1),
  value: text.nullable(),
});

export const ruleSchema = z.object({
  from: texts,
  to: name,
  conditions: z.array(condition),
  scope: z.enum(['all', 'unknown']),
}) satisfies z.ZodType<Rule>;

const tagDefinition = z.object({
  name,
  description: text.optional(),
  example: text.optional(),
  universal: z.enum(UNIVERSAL_TAGS).optional(),
  key: text.optional(),
});

export const tagsetSchema = z.object({
  tags: z.array(tagDefinition),
  noun: text.optional(),
  properNoun: text.optional(),
}) satisfies z.ZodType<Tagset>;

export const settingsSchema = z.object({
  method: z.enum(METHOD_NAMES),
  lexicalThreshold: z.number().positive(),
  contextualThreshold: z.number().positive(),
  affixLength: z.int().positive(),
  templateGroups: z.array(z.enum(TEMPLATE_GROUPS)),
  cn2: z.object({
    ordered: z.boolean(),
    starSize: z.int().positive(),
    significance: z.number(),
    window: z.int().min(0),
    wordFeatures: z.boolean(),
  }),
}) satisfies z.ZodType<TaggerSettings>;

const rules = z.array(ruleSchema);
const dictionary = z.array(
  z.object({
    word: name,
    tags: texts.min(1),
    lemma: text.optional(),
    features: text.optional(),
    gloss: text.optional(),
  }),
);
const bigrams = z.array(z.tuple([text.nullable(), text]));

const verbGroups = z.object({
  main: texts,
  copula: texts,
  auxiliary: texts,
  passedOver: texts,
  direction: z.enum(['main-first', 'main-last']),
});

export const resourcesSchema = z.object({
  dictionary,
  ownRules: rules,
  rejectedRules: rules,
  brill: z.object({ lexicon: dictionary, lexicalRules: rules, contextualRules: rules, bigrams }).nullable(),
  roots: z.array(z.object({ root: text, paradigm: text, tag: text })),
  affixes: z.array(
    z.object({ paradigm: text, prefix: text, suffix: text, replacement: text, tag: text, features: text }),
  ),
  morphemes: z.array(z.object({ morpheme: text, meaning: text, tag: text })),
  verbGroups: verbGroups.nullable(),
}) satisfies z.ZodType<Resources>;
