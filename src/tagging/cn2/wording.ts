import { anyOf, conditionsInWords, tagInWords } from '../../rules/wording';
import type { Tagset } from '../../corpus/tagset';
import type { Cn2Rule, Cn2RuleSet, Cn2Test, WordedCn2RuleSet } from './rules';

const PHRASES = new Map([
  ['group none', 'is outside any verb group'],
  ['group alone', 'is the only verb of its group'],
  ['group head', 'heads a group of verbs'],
  ['group auxiliary', 'stands as an auxiliary in a verb group'],
  ['casing plain', 'has no capital'],
  ['casing capital', 'is capitalised inside the sentence'],
  ['casing opening', 'opens the sentence with a capital'],
  ['casing upper', 'is all in capitals'],
  ['casing number', 'is a number'],
  ['casing mark', 'has no letter or digit'],
]);

function testInWords({ kind, extent, value }: Cn2Test, tagset: Tagset): string {
  if (kind === 'group' || kind === 'casing') return `the word ${PHRASES.get(`${kind} ${value}`)}`;
  if (kind === 'commonest') {
    return value === null ? 'the word is not in the corpus' : `the word is most often ${tagInWords(value, tagset)}`;
  }
  if (kind !== 'tag' && value === null) return `the word has fewer than ${extent} letters`;
  return conditionsInWords([{ feature: kind, offsets: [kind === 'tag' ? extent : 0], value }], tagset);
}

/** Such as "verb when the next word is tagged auxiliary". */
export function cn2RuleInWords({ tests, tag }: Cn2Rule, tagset: Tagset): string {
  const when = tests.map((test) => testInWords(test, tagset)).join(' and ');
  return `${tagInWords(tag, tagset)} when ${when || 'no other rule applies'}`;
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
