// A tagger's learned rules, grouped by the decision that they make.
import { foldedKey } from '../../corpus/key';
import type { Tagset } from '../../corpus/tagset';
import { bareRule, type LearnedRule } from '../../rules/rule';
import { anyOf, conditionsInWords, tagInWords } from '../../rules/wording';
import { ruleOfCn2 } from '../../tagging/cn2/as-rule';
import { cn2TestsInWords } from '../../tagging/cn2/wording';
import type { LearnedRules, Tagger } from '../../tagging/tagger';
import type { StoredSentence } from '../stored-sentence';
import { clearestFirst, type Finding, type Occurrence } from './finding';

/** Where a rule stands in the tagger: a list of Brill's kind, or the CN2 rules for a set of tags. */
type RulePlace = { list: keyof LearnedRules; index: number } | { scheme: string[]; index: number };

export interface Learned {
  place: RulePlace;
  /** It rests on a handful of words. */
  isThin: boolean;
}

export interface Decision<Item> {
  /** Such as "noun becomes verb". */
  title: string;
  /** The most useful first. */
  rules: (Item & Learned)[];
}

const HANDFUL = 5;

type Titled<S extends StoredSentence> = Finding<S> & Learned & { title: string };

interface Source<S> {
  tagger: Pick<Tagger, 'rules' | 'ruleEvidence' | 'cn2Rules'>;
  /** The sentences that it was trained on, in order; `undefined` for one that is gone. */
  goal: readonly (S | undefined)[];
  tagset: Tagset;
}

function located<S extends StoredSentence>(
  tokens: readonly { sentence: number; position: number }[],
  goal: Source<S>['goal'],
): Occurrence<S>[] {
  return clearestFirst(
    tokens.flatMap(({ sentence: index, position: at }) => {
      const sentence = goal.at(index);
      return sentence && at < sentence.tokens.length ? { sentence, at } : [];
    }),
  );
}

function differentWords(occurrences: readonly Occurrence[]): number {
  return new Set(occurrences.map(({ sentence, at }) => foldedKey(sentence.tokens[at].form))).size;
}

function inWords({ from, to, conditions, scope }: LearnedRule, tagset: Tagset): { title: string; when: string } {
  const [before, after] = [anyOf(from.map((tag) => tagInWords(tag, tagset))), tagInWords(to, tagset)];
  const when = conditionsInWords(conditions, tagset);
  if (scope === 'all') return { title: `${before} becomes ${after}`, when };
  return { title: `a new word is tagged ${after}`, when: before ? `${when} and would otherwise be ${before}` : when };
}

function transformations<S extends StoredSentence>({ tagger, goal, tagset }: Source<S>): Titled<S>[] {
  return (['lexical', 'contextual'] as const).flatMap((list) =>
    tagger.rules[list].map((rule, index) => {
      const evidence = tagger.ruleEvidence(list, index);
      const [rightAt, wrongAt] = (['fixed', 'broke'] as const).map((wanted) =>
        located(
          evidence.filter(({ outcome }) => outcome === wanted),
          goal,
        ),
      );
      // One name that recurs can make a rule about spelling by itself.
      const isThin = rule.fixed - rule.broke <= HANDFUL || (list === 'lexical' && differentWords(rightAt) <= HANDFUL);
      const counts = { right: rule.fixed, wrong: rule.broke, rightAt, wrongAt };
      return { rule: bareRule(rule), ...inWords(rule, tagset), ...counts, place: { list, index }, isThin };
    }),
  );
}

function cn2Rules<S extends StoredSentence>({ tagger, goal, tagset }: Source<S>): Titled<S>[] {
  return tagger.cn2Rules().flatMap(({ scheme, title, rules }) =>
    rules.map((rule, index) => ({
      rule: ruleOfCn2(rule, scheme),
      title: `${scheme.length === 0 ? 'a new word' : `a word that can be ${title}`} is tagged ${tagInWords(rule.tag, tagset)}`,
      when: cn2TestsInWords(rule.tests, tagset),
      right: rule.right,
      wrong: rule.covered - rule.right,
      rightAt: located(rule.examples, goal),
      wrongAt: [],
      place: { scheme, index },
      isThin: 2 * rule.right - rule.covered <= HANDFUL,
    })),
  );
}

/** The decisions whose rules put most words right come first. */
export function decisionsOf<S extends StoredSentence>(source: Source<S>): Decision<Finding<S>>[] {
  const gain = ({ right, wrong }: Finding<S>): number => right - wrong;
  const byTitle = new Map<string, (Finding<S> & Learned)[]>();
  const rules = [...transformations(source), ...cn2Rules(source)].sort((one, other) => gain(other) - gain(one));
  for (const { title, ...rule } of rules) byTitle.set(title, [...(byTitle.get(title) ?? []), rule]);
  const worth = ({ rules }: Decision<Finding<S>>): number =>
    rules.reduce((sum, rule) => sum + (rule.isThin ? 0 : gain(rule)), 0);
  return Array.from(byTitle, ([title, rules]) => ({ title, rules })).sort((one, other) => worth(other) - worth(one));
}
