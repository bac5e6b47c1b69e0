import type { Remote } from 'comlink';
import { useCallback, useMemo, type ReactNode } from 'react';
import { Link } from 'wouter';
import { ruleKey, type LearnedRule } from '../../rules/rule';
import type { LearnedRules as RuleLists } from '../../tagging/tagger';
import type { LiveTagger } from '../../worker/live-tagger';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { useTaggerAnswer } from '../project/use-tagger';
import { METHOD_LABELS } from '../../tagging/methods/labels';
import { Concordance } from '../ui/Concordance';
import { DataTable, type Column } from '../ui/DataTable';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Empty } from '../ui/Notice';
import { toast } from '../ui/Toast';
import { editRule } from './draft';
import { rowsOf, useLinkedRow, useRuleTable, type RuleRow } from './use-rule-table';

type Row = RuleRow<LearnedRule>;

const askForRules = (tagger: Remote<LiveTagger>): Promise<RuleLists> => tagger.rules();

function reject({ from, to, conditions, scope }: LearnedRule): void {
  editPart('reject a rule', 'rejectedRules', (rules) => [...rules, { from, to, conditions, scope }]);
  toast('The rule is rejected, and the tagger is relearning without it.');
}

function Evidence({ row: { list, index, rule } }: { row: Row }): ReactNode {
  const projectId = useProject((state) => state.id);
  const places = useTaggerAnswer(
    useCallback((tagger: Remote<LiveTagger>) => tagger.evidence(list as keyof RuleLists, index), [list, index]),
  );
  const job = useJobResult('read.hitsAt', places && { projectId, places });
  if (!job.result) return <JobStatus job={job} label="Finding its tokens" />;
  return (
    <>
      <div className="row">
        <h2>
          It fixed {counted(rule.fixed, 'token')} and broke {rule.broke}
        </h2>
        {job.result.length < rule.fixed + rule.broke && <small>{job.result.length} are listed.</small>}
        <Link href="/rules/learned">Close</Link>
      </div>
      <Concordance label="The rule’s tokens" hits={job.result} remarks="The rule" />
    </>
  );
}

function NoRules(): ReactNode {
  const { method } = useProject((state) => state.parts.settings);
  const upToDate = useProject((state) => state.learning.upToDate);
  if (METHOD_LABELS[method].learns === 'counts') {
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

export function LearnedRules(): ReactNode {
  const { settings, reviewedRules, rejectedRules } = useProject((state) => state.parts);
  const lists = useTaggerAnswer(askForRules);
  const rows = useMemo(() => {
    const rejected = new Set(rejectedRules.map(ruleKey));
    const all = lists ? [...rowsOf('lexical', lists.lexical), ...rowsOf('contextual', lists.contextual)] : [];
    return all.filter(({ rule }) => !rejected.has(ruleKey(rule)));
  }, [lists, rejectedRules]);
  const reviewed = useMemo(() => new Set(reviewedRules), [reviewedRules]);
  const isNew = ({ rule }: Row): boolean => !reviewed.has(ruleKey(rule));
  const { filters, shown, columns } = useRuleTable(rows, isNew);
  const linked = useLinkedRow(rows);
  if (rows.length === 0) return <NoRules />;

  const newCount = rows.filter(isNew).length;
  const figures = (title: string, of: (rule: LearnedRule) => number): Column<Row> => ({
    title,
    width: '2.9rem',
    align: 'end',
    cell: ({ rule }) => of(rule),
    sortBy: ({ rule }) => of(rule),
  });
  const actions = ({ rule, list, index }: Row): ReactNode => (
    <>
      <Link href={`/rules/learned/${list}/${index}`}>Examples</Link>{' '}
      <button className="quiet" onClick={() => editRule({ rule, title: 'Adopt this rule as your own' })}>
        Adopt
      </button>
      <button className="quiet" onClick={() => reject(rule)}>
        Reject
      </button>
    </>
  );
  const more: Column<Row>[] = [
    figures('Score', ({ fixed, broke }) => fixed - broke),
    figures('Fixed', ({ fixed }) => fixed),
    figures('Broke', ({ broke }) => broke),
    { title: 'Actions', untitled: true, width: 'clamp(7.25rem, 50vw - 20rem, 12rem)', cell: actions },
  ];
  return (
    <>
      <p>
        Word rules guess at new words; context rules then look at the neighbours.{' '}
        {settings.method === 'blend' && (
          <strong>
            Under the Blend method a learned rule is a vote, and can be outvoted. Adopt it to make it always win.
          </strong>
        )}
      </p>
      <div className="row">
        {filters}
        <span className="spacer" />
        {newCount > 0 && (
          <button
            onClick={() =>
              editPart('mark the rules as reviewed', 'reviewedRules', (old) => [
                ...new Set([...(old ?? []), ...rows.map(({ rule }) => ruleKey(rule))]),
              ])
            }
          >
            Mark {newCount} as reviewed
          </button>
        )}
      </div>
      <DataTable label="Learned rules" rows={shown} columns={[...columns, ...more]} current={linked} />
      {linked && <Evidence row={linked} />}
    </>
  );
}
