import type { Condition, Rule } from '../../rules/rule';
import type { Sentence } from '../../corpus/sentence';
import { createPageStore } from '../project/store';

export interface Draft {
  rule: Rule;
  /** The own rule that it replaces; without one it is added last. */
  replaces?: Rule;
  title: string;
}

export interface Rejection {
  rule: Rule;
  noun: 'rule' | 'pattern';
  /** The rule is rejected already, and is to be restored. */
  restore: boolean;
}

/** The rule in the editor, and the one that is about to be rejected. */
export const useDraft = createPageStore<{ draft?: Draft; rejection?: Rejection }>(() => ({}));

export function askToReject(rejection: Rejection | undefined): void {
  useDraft.setState({ rejection });
}

export function editRule(draft: Draft | undefined): void {
  useDraft.setState({ draft });
}

/** A first guess at a rule for a token: this word, after the tag that it follows here. */
export function startRuleFrom(sentence: Sentence, at: number, tags: (string | undefined)[]): void {
  const { form, origin } = sentence.tokens[at];
  const [previous, tag] = [at === 0 ? null : tags[at - 1], tags[at] ?? ''];
  const conditions: Condition[] = [{ feature: 'word', offsets: [0], value: form }];
  if (previous !== undefined) conditions.push({ feature: 'tag', offsets: [-1], value: previous });
  // A tag that the linguist has set is the right one; a suggestion is the one to put right.
  const change = origin === 'linguist' ? { from: [], to: tag } : { from: tag ? [tag] : [], to: '' };
  editRule({ title: 'Write a rule', rule: { ...change, conditions, scope: 'all' } });
}
