import { useMemo, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { Decision } from '../../project/grammar/decisions';
import { ruleKey, type Rule } from '../../rules/rule';
import { METHOD_LABELS, type MethodName } from '../../tagging/methods/labels';
import type { ListedFinding } from '../../worker/jobs/grammar';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { counted } from '../ui/format';
import { Empty } from '../ui/Notice';
import { DecisionGroup, pathOf } from './DecisionGroup';
import { Fold } from './Fold';
import { useIsKept } from './RuleActions';
import { useRuleFilter } from './use-rule-filter';
import { useStudy } from './use-study';

const MOST_DECISIONS = 20;
const FROM_LOOK_UP =
  'Each known word starts with its commonest tag, and a new word as a noun or a name. These rules correct that.';
const INTRODUCTIONS: Partial<Record<MethodName, string>> = {
  blend: `${FROM_LOOK_UP} They are one vote among three: adopt a rule to make it always win.`,
  brill: FROM_LOOK_UP,
  'hmm-brill':
    'These rules correct the guesses of a statistical model, so they say more of that model than of the language.',
  cn2: 'Words that can have the same tags share a list of rules. Each rule is counted on the words that reach it.',
};

function NoRules(): ReactNode {
  const { method } = useProject((state) => state.parts.settings);
  const upToDate = useProject((state) => state.learning.upToDate);
  if (!INTRODUCTIONS[method]) {
    return (
      <Empty title={`The ${METHOD_LABELS[method].label} method learns no rules`}>
        <p>
          Choose another under <Link href="/rules/settings">How they are learned</Link>, or{' '}
          <Link href="/rules/own">write your own</Link>.
        </p>
      </Empty>
    );
  }
  return (
    <Empty title={upToDate ? 'No rules learned yet' : 'The tagger is learning'}>
      <p>
        A rule appears once it would put right several of the tagger’s errors.{' '}
        <Link href="/annotate">Approve more sentences</Link>, or <Link href="/rules/own">write your own</Link>.
      </p>
    </Empty>
  );
}

function only(decisions: Decision<ListedFinding>[], test: (rule: Rule) => boolean): Decision<ListedFinding>[] {
  return decisions
    .map(({ title, rules }) => ({ title, rules: rules.filter(({ rule }) => test(rule)) }))
    .filter(({ rules }) => rules.length > 0);
}

export function LearnedRules(): ReactNode {
  const modelClock = useProject((state) => state.learning.modelClock);
  const { settings, reviewedRules } = useProject((state) => state.parts);
  const [location] = useLocation();
  const job = useStudy('study.decisions', 'Reading the rules', modelClock);
  const isKept = useIsKept();
  const decisions = useMemo(() => only(job.result ?? [], isKept), [job.result, isKept]);
  const all = useMemo(() => decisions.flatMap(({ rules }) => rules), [decisions]);
  const { filters, matches, showsNotation } = useRuleFilter(all);
  const reviewed = useMemo(() => new Set(reviewedRules), [reviewedRules]);
  const unreviewed = useMemo(
    () => all.map(({ rule }) => ruleKey(rule)).filter((key) => !reviewed.has(key)),
    [all, reviewed],
  );
  if (!job.result && modelClock !== undefined) return job.waiting;
  if (all.length === 0) return <NoRules />;

  const shown = matches ? only(decisions, matches) : decisions;
  const isSolid = ({ rules }: Decision<ListedFinding>): boolean => rules.some(({ isThin }) => !isThin);
  const main = (matches ? shown : shown.filter(isSolid)).slice(0, MOST_DECISIONS);
  const rest = shown.filter((decision) => !main.includes(decision));
  // Before the first review every rule is new, and marks would say nothing.
  const isNew = (rule: Rule): boolean => reviewedRules !== null && !reviewed.has(ruleKey(rule));
  const groups = (list: Decision<ListedFinding>[]): ReactNode =>
    list.map((decision) => (
      <DecisionGroup
        key={decision.title}
        {...{ decision, showsNotation, isNew }}
        showsThin={Boolean(matches) || !isSolid(decision)}
      />
    ));
  const folded = (list: Decision<ListedFinding>[], summary: string): ReactNode =>
    list.length > 0 && (
      <Fold
        summary={summary}
        open={main.length === 0 || list.some(({ rules }) => rules.some((item) => pathOf(item) === location))}
      >
        {groups(list)}
      </Fold>
    );
  const [further, thin] = [rest.filter(isSolid), rest.filter((decision) => !isSolid(decision))];
  const markReviewed = (): void =>
    editPart('mark the rules as reviewed', 'reviewedRules', (old) => [...new Set([...(old ?? []), ...unreviewed])]);
  return (
    <div className="stack grammar">
      <p>{INTRODUCTIONS[settings.method]}</p>
      <div className="row">
        {filters}
        <span className="spacer" />
        {unreviewed.length > 0 && <button onClick={markReviewed}>Mark {unreviewed.length} as reviewed</button>}
      </div>
      {shown.length === 0 && <p className="muted">No learned rule matches.</p>}
      {groups(main)}
      {folded(further, counted(further.length, 'more decision'))}
      {folded(thin, `${counted(thin.length, 'decision')} resting on a handful of words`)}
    </div>
  );
}
