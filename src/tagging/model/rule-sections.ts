import * as z from 'zod/mini';
import { ATTRIBUTE_KINDS } from '../cn2/rules';
import { ruleSchema } from '../setup-schema';
import type { Model } from './model';
import { checked, sectionOf, type Sections } from './sections';

const count = z.number().check(z.nonnegative());
const place = z.object({ sentence: count, position: count });
const learnedRules = z.array(z.extend(ruleSchema, { fixed: count, broke: count }));
const evidenceLists = z.array(z.array(z.extend(place, { outcome: z.enum(['fixed', 'broke']) })));

const rulesSchema = z.object({
  rules: z.object({ lexical: learnedRules, contextual: learnedRules }),
  evidence: z.object({ lexical: evidenceLists, contextual: evidenceLists }),
});

const cn2Rule = z.object({
  tests: z.array(z.object({ kind: z.enum(ATTRIBUTE_KINDS), extent: z.int(), value: z.nullable(z.string()) })),
  tag: z.string(),
  counts: z.array(z.object({ tag: z.string(), count })),
  examples: z.array(place),
});

const cn2Schema = z.array(z.object({ scheme: z.array(z.string()), rules: z.array(cn2Rule) }));

export function saveRules({ rules, evidence }: Model): Sections {
  return { rules: { json: { rules, evidence }, arrays: [] } };
}

export function loadRules(model: Model, sections: Sections): void {
  Object.assign(model, checked(rulesSchema, sectionOf(sections, 'rules').json));
}

export function saveCn2Rules({ cn2 }: Model): Sections {
  return { cn2: { json: cn2, arrays: [] } };
}

export function loadCn2Rules(model: Model, sections: Sections): void {
  model.cn2 = checked(cn2Schema, sectionOf(sections, 'cn2').json);
}
