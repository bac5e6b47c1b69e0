import { anyOf, conditionsInWords, tagInWords } from '../../rules/wording';
import type { Tagset } from '../../corpus/tagset';
import { conditionOf } from './as-rule';
import type { Cn2Rule, Cn2RuleSet, Cn2Test, WordedCn2RuleSet } from './rules';

function testInWords(test: Cn2Test, tagset: Tagset): string {
  const condition = conditionOf(test);
  return condition ? conditionsInWords([condition], tagset) : 'the word is not in the corpus';
}

export function cn2TestsInWords(tests: readonly Cn2Test[], tagset: Tagset): string {
  return tests.map((test) => testInWords(test, tagset)).join(' and ') || 'no other rule applies';
}

/** Such as "verb when the next word is tagged auxiliary". */
export function cn2RuleInWords({ tests, tag }: Cn2Rule, tagset: Tagset): string {
  return `${tagInWords(tag, tagset)} when ${cn2TestsInWords(tests, tagset)}`;
}

export function ruleSetInWords({ scheme, rules }: Cn2RuleSet, tagset: Tagset): WordedCn2RuleSet {
  return {
    scheme,
    title: scheme.length === 0 ? 'unknown words' : anyOf(scheme.map((tag) => tagInWords(tag, tagset))),
    rules: rules.map((rule) => ({
      ...rule,
      wording: cn2RuleInWords(rule, tagset),
      covered: rule.counts.reduce((sum, { count }) => sum + count, 0),
      right: rule.counts.find(({ tag }) => tag === rule.tag)?.count ?? 0,
    })),
  };
}
