import type { Remote } from 'comlink';
import { useMemo, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { foldedKey } from '../../corpus/key';
import type { LiveCn2Rule, LiveTagger } from '../../worker/live-tagger';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { useTaggerAnswer } from '../project/use-tagger';
import { Concordance } from '../ui/Concordance';
import { DataTable, type Column } from '../ui/DataTable';
import { Field, Select } from '../ui/fields';
import { percent } from '../ui/format';
import { Empty } from '../ui/Notice';
import { cn2Path } from './cn2-path';

/** The rules that choose between tags are the most telling, so they come first. */
async function askForRules(tagger: Remote<LiveTagger>): Promise<LiveCn2Rule[]> {
  return (await tagger.cn2Rules()).toSorted(
    (one, other) => Number(one.scheme.length === 1) - Number(other.scheme.length === 1),
  );
}

const COLUMNS: Column<LiveCn2Rule>[] = [
  { title: 'Words that can be', width: '1fr', cell: ({ title }) => title, sortBy: ({ title }) => title },
  { title: 'Order', width: '3rem', align: 'end', cell: ({ index }) => index + 1 },
  { title: 'Rule', width: '2.5fr', cell: ({ wording }) => wording, sortBy: ({ wording }) => wording },
  { title: 'Covers', width: '4rem', align: 'end', cell: ({ covered }) => covered, sortBy: ({ covered }) => covered },
  {
    title: 'Right',
    width: '3.5rem',
    align: 'end',
    cell: ({ covered, right }) => percent(right / covered),
    sortBy: ({ covered, right }) => right / covered,
  },
  { title: 'Actions', untitled: true, width: '4.5rem', cell: (rule) => <Link href={cn2Path(rule)}>Examples</Link> },
];

function Examples({ rule }: { rule: LiveCn2Rule }): ReactNode {
  const hits = useJobResult('read.hitsAt', { projectId: useProject((state) => state.id), places: rule.places }).result;
  return hits && <Concordance label="Examples of the rule" hits={hits} />;
}

export function Cn2Rules(): ReactNode {
  const rules = useTaggerAnswer(askForRules);
  const [location] = useLocation();
  const [scheme, setScheme] = useState('');
  const [filter, setFilter] = useState('');
  const shown = useMemo(
    () =>
      (rules ?? []).filter(
        ({ title, wording }) => (!scheme || title === scheme) && foldedKey(wording).includes(foldedKey(filter.trim())),
      ),
    [rules, scheme, filter],
  );
  if (!rules || rules.length === 0) {
    return (
      <Empty title={rules ? 'No rules learned yet' : 'The tagger is learning'}>
        <p>
          A rule appears once enough approved sentences support it. <Link href="/annotate">Approve more sentences</Link>
          .
        </p>
      </Empty>
    );
  }
  const linked = rules.find((rule) => cn2Path(rule) === location);
  const titles = [...new Set(rules.map(({ title }) => title))];
  return (
    <>
      <p>
        Words that can have the same tags share a list of rules. A list for a single tag is for new words whose roots
        and affixes allow only that one. “Covers” and “Right” count the training tokens that reached the rule. These
        rules work only as a whole list, so to overrule one, <Link href="/rules/own">write a rule of your own</Link>.
      </p>
      <div className="row">
        <Field bare label="Filter" placeholder="Filter" value={filter} onChange={setFilter} />
        <Select
          bare
          label="Words that can be"
          value={scheme}
          options={[['', 'All words'], ...titles.map((title) => [title, title] as const)]}
          onChange={setScheme}
        />
      </div>
      <DataTable label="Learned rules" rows={shown} columns={COLUMNS} current={linked} />
      {linked && <Examples rule={linked} />}
    </>
  );
}
