import type { Remote } from 'comlink';
import { useCallback, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Attempt } from '../../tagging/morphology/analyser';
import type { LiveTagger } from '../../worker/live-tagger';
import { useTaggerAnswer } from '../project/use-tagger';
import { DataTable, type Column } from '../ui/DataTable';
import { Field } from '../ui/fields';
import { Tag, Word } from '../ui/Tag';
import { AnalysisList, BASIS_NAMES } from './AnalysisList';
import { Coverage } from './Coverage';

function outcomeOf({ basis, rule }: Attempt): string {
  if (basis) return `✓ ${BASIS_NAMES[basis]}`;
  return rule.paradigm ? 'no such root in this paradigm' : 'not needed: another rule fits';
}

const COLUMNS: Column<Attempt>[] = [
  { title: 'Paradigm', width: '1fr', cell: ({ rule }) => <bdi>{rule.paradigm}</bdi> },
  {
    title: 'Removes',
    width: '1fr',
    cell: ({ rule }) => (
      <Word form={[rule.prefix && `${rule.prefix}-`, rule.suffix && `-${rule.suffix}`].filter(Boolean).join(' ')} />
    ),
  },
  { title: 'Leaves', width: '1fr', cell: ({ root }) => <Word form={root} /> },
  { title: 'Tag', width: '5rem', cell: ({ rule }) => <Tag name={rule.tag} /> },
  { title: 'Features', width: '1fr', cell: ({ rule }) => rule.features },
  { title: 'Outcome', width: '1.5fr', cell: outcomeOf },
];

export function TryWord(): ReactNode {
  const [typed, setTyped] = useState('');
  const word = typed.trim();
  const ask = useCallback((tagger: Remote<LiveTagger>) => tagger.tryWord(word), [word]);
  const answer = useTaggerAnswer(word ? ask : undefined);
  return (
    <>
      <p>
        Give the tagger your <Link href="/lexicon/morphology/roots">roots</Link> and{' '}
        <Link href="/lexicon/morphology/affixes">affix rules</Link>, and it can recognise forms that it has never seen.
      </p>
      <Coverage />
      <div className="row">
        <Field label="Try a word" className="words" value={typed} onChange={setTyped} />
      </div>
      {answer &&
        (answer.analyses.length > 0 ? (
          <AnalysisList analyses={answer.analyses} />
        ) : (
          <p>No root and affix rule fit this word.</p>
        ))}
      {answer && answer.attempts.length > 0 && (
        <DataTable label="The rules that were tried" rows={answer.attempts} columns={COLUMNS} />
      )}
    </>
  );
}
