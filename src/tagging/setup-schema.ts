// What shapes a tagger, as it must be when it comes in from a file. Zod's small edition keeps a worker and the
// command line quick to start.
import * as z from 'zod/mini';
import type { Resources } from './resources';
import type { Feature, Rule } from '../rules/rule';
import { PHRASES } from '../rules/phrases';
import { METHOD_NAMES } from './methods/labels';
import { TEMPLATE_GROUPS, type TaggerSettings } from './settings';
import { UNIVERSAL_TAGS, type Tagset } from '../corpus/tagset';

const text = z.string();
const texts = z.array(text);
const name = text.check(z.minLength(1));

const condition = z.object({
  feature: z.enum(Object.keys(PHRASES) as Feature[]),
  offsets: z.array(z.int()).check(z.minLength(1)),
  value: z.nullable(text),
});

export const ruleSchema = z.object({
  from: texts,
  to: name,
  conditions: z.array(condition),
  scope: z.enum(['all', 'unknown']),
}) satisfies z.ZodMiniType<Rule>;

const tagDefinition = z.object({
  name,
  description: z.optional(text),
  example: z.optional(text),
  universal: z.optional(z.enum(UNIVERSAL_TAGS)),
  key: z.optional(text),
});

export const tagsetSchema = z.object({
  tags: z.array(tagDefinition),
  noun: z.optional(text),
  properNoun: z.optional(text),
}) satisfies z.ZodMiniType<Tagset>;

export const settingsSchema = z.object({
  method: z.enum(METHOD_NAMES),
  lexicalThreshold: z.number().check(z.positive()),
  contextualThreshold: z.number().check(z.positive()),
  affixLength: z.int().check(z.positive()),
  templateGroups: z.array(z.enum(TEMPLATE_GROUPS)),
  cn2: z.object({
    ordered: z.boolean(),
    starSize: z.int().check(z.positive()),
    significance: z.number(),
    window: z.int().check(z.nonnegative()),
    wordFeatures: z.boolean(),
  }),
}) satisfies z.ZodMiniType<TaggerSettings>;

const rules = z.array(ruleSchema);
const dictionary = z.array(
  z.object({
    word: name,
    tags: texts.check(z.minLength(1)),
    lemma: z.optional(text),
    features: z.optional(text),
    gloss: z.optional(text),
  }),
);
const bigrams = z.array(z.tuple([z.nullable(text), text]));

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
  brill: z.nullable(z.object({ lexicon: dictionary, lexicalRules: rules, contextualRules: rules, bigrams })),
  roots: z.array(z.object({ root: text, paradigm: text, tag: text })),
  affixes: z.array(
    z.object({ paradigm: text, prefix: text, suffix: text, replacement: text, tag: text, features: text }),
  ),
  morphemes: z.array(z.object({ morpheme: text, meaning: text, tag: text })),
  verbGroups: z.nullable(verbGroups),
}) satisfies z.ZodMiniType<Resources>;
