import * as z from 'zod/mini';
import { ATTRIBUTE_KINDS } from '../cn2/rules';
import { ruleSchema } from '../setup-schema';
import { damagedModel } from './container';
import { EVIDENCE_NUMBERS, packEvidence } from './evidence';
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

/**
 * The arrays are each rule's evidence, lexical rules first. An older file has none, and its evidence is in the JSON,
 * which is far slower to read.
 */
export function saveRules({ rules, evidence }: Model): Sections {
  const json = { rules, evidence: { lexical: [], contextual: [] } };
  return { rules: { json, arrays: [...evidence.lexical, ...evidence.contextual] } };
}

export function loadRules(model: Model, sections: Sections): void {
  const { json, arrays } = sectionOf(sections, 'rules');
  const { rules, evidence } = checked(rulesSchema, json);
  const { length } = rules.lexical;
  const isWhole = arrays.length === 0 || arrays.length === length + rules.contextual.length;
  if (!isWhole || arrays.some((numbers) => numbers.length % EVIDENCE_NUMBERS !== 0)) throw damagedModel();
  // Copies, since a view would keep the whole file in memory.
  const copies = arrays.map((numbers) => numbers.slice());
  model.rules = rules;
  model.evidence =
    arrays.length > 0
      ? { lexical: copies.slice(0, length), contextual: copies.slice(length) }
      : { lexical: evidence.lexical.map(packEvidence), contextual: evidence.contextual.map(packEvidence) };
}

export function saveCn2Rules({ cn2 }: Model): Sections {
  return { cn2: { json: cn2, arrays: [] } };
}

export function loadCn2Rules(model: Model, sections: Sections): void {
  model.cn2 = checked(cn2Schema, sectionOf(sections, 'cn2').json);
}
