/** What a condition looks at. "Known" means in the lexicon, the dictionary or an imported lexicon. */
export type Feature =
  | 'word' // the word is the value
  | 'tag' // its current tag is the value
  | 'prefix' // it starts with the value, which may be the whole word
  | 'suffix' // it ends with the value, which may be the whole word
  | 'infix' // the value stands inside it, touching neither end
  | 'contains' // the value stands anywhere in it
  | 'deletePrefix' // it starts with the value, and the rest is a known word
  | 'deleteSuffix' // it ends with the value, and the rest is a known word
  | 'addPrefix' // the value before it makes a known word
  | 'addSuffix' // the value after it makes a known word
  | 'seenAfter' // somewhere in the text it follows the value (Brill's goodright)
  | 'seenBefore' // somewhere in the text it precedes the value (Brill's goodleft)
  | 'reduplicated' // it repeats itself, wholly or in its first syllables; the value is empty
  | 'capitalised' // it starts with a capital; the value is empty
  | 'casing' // it is written in the way that the value names: see `NAMED_VALUES`
  | 'shorterThan' // it has fewer letters than the value
  | 'possibleTag' // the corpus, a dictionary or the analyser gives it this tag
  | 'commonestTag' // this is its commonest tag in the corpus
  | 'verbGroup' // by the current tags, it has this place in a group of verbs: see `NAMED_VALUES`
  | 'stemTag'; // without the affixes that the rule's other conditions name, it is a known word that can have this tag

export interface Condition {
  feature: Feature;
  /** The condition holds if it does at any of these distances from the word, in rising order; 0 is the word itself. */
  offsets: number[];
  /** `null` is the edge of the sentence, so that no word or tag has to be reserved for it. */
  value: string | null;
}

export interface Rule {
  /** The tags that it changes from; none means any tag. */
  from: string[];
  to: string;
  /** All must hold. */
  conditions: Condition[];
  /** Lexical rules touch unknown words only. */
  scope: 'all' | 'unknown';
}

export interface LearnedRule extends Rule {
  /** How many training tokens the rule put right, and put wrong. Its score is the difference. */
  fixed: number;
  broke: number;
}

/** Equal for two rules that say the same, whatever their scores. */
export function ruleKey(rule: Rule): string {
  const conditions = rule.conditions.map(({ feature, offsets, value }) => JSON.stringify([feature, offsets, value]));
  return JSON.stringify([rule.from.toSorted(), rule.to, rule.scope, conditions.sort()]);
}

/** A rule without the scores that it was learned with. */
export function bareRule({ from, to, conditions, scope }: Rule): Rule {
  return { from, to, conditions, scope };
}

/** `rejected` holds `ruleKey`s. Rejecting a rule for any tag rejects it for each tag too. */
export function isRejected(rule: Rule, rejected: ReadonlySet<string>): boolean {
  return rejected.size > 0 && (rejected.has(ruleKey(rule)) || rejected.has(ruleKey({ ...rule, from: [] })));
}
