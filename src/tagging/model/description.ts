import { z } from 'zod';
import { resourcesSchema, ruleSchema, settingsSchema, tagsetSchema } from '../setup-schema';
import { ATTRIBUTE_KINDS } from '../cn2/rules';
import type { TaggerSetup } from '../tagger';
import { damagedModel } from './container';
import type { Model } from './model';

/** The part of a model file that is JSON. */
export interface Description extends Pick<Model, 'rules' | 'evidence' | 'cn2'> {
  setup: TaggerSetup;
  /** In the order of their numbers. */
  tags: string[];
  words: string[];
}

const texts = z.array(z.string());
const count = z.number().min(0);
const learnedRules = z.array(ruleSchema.extend({ fixed: count, broke: count }));
const place = z.object({ sentence: count, position: count });
const evidence = z.array(z.array(place.extend({ outcome: z.enum(['fixed', 'broke']) })));

const cn2Rule = z.object({
  tests: z.array(z.object({ kind: z.enum(ATTRIBUTE_KINDS), extent: z.int(), value: z.string().nullable() })),
  tag: z.string(),
  counts: z.array(z.object({ tag: z.string(), count })),
  examples: z.array(place),
});

const description: z.ZodType<Description> = z.object({
  setup: z.object({ tagset: tagsetSchema, settings: settingsSchema, resources: resourcesSchema }),
  tags: texts,
  words: texts,
  rules: z.object({ lexical: learnedRules, contextual: learnedRules }),
  evidence: z.object({ lexical: evidence, contextual: evidence }),
  cn2: z.array(z.object({ scheme: texts, rules: z.array(cn2Rule) })),
});

export function checkedDescription(raw: unknown): Description {
  // Compiling the schema would be quicker, but it needs `eval`, which the page's security policy forbids.
  const { data } = description.safeParse(raw, { jitless: true });
  if (!data) throw damagedModel();
  return data;
}
