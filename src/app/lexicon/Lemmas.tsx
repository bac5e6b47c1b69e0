import { useState, type ReactNode } from 'react';
import { splitFeatures } from '../../corpus/features';
import type { LemmaRow } from '../../project/lemmas';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import type { Column } from '../ui/DataTable';
import { number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Empty } from '../ui/Notice';
import { Tag, Word } from '../ui/Tag';
import { FilteredTable, type FilteredList } from './FilteredTable';
import { WordLink } from './WordLink';
import './lemmas.css';

const FORMS_SHOWN = 8;
const GLOSSES_SHOWN = 3;

function Features({ bundle }: { bundle: string }): ReactNode {
  return <small>{splitFeatures(bundle).join(' · ')}</small>;
}

function Headword({ lemma, tag, glosses, features }: LemmaRow): ReactNode {
  return (
    <div className="headword">
      <span>
        <strong>
          <Word form={lemma} />
        </strong>{' '}
        <Tag name={tag} />
      </span>
      {glosses.length > 0 && <bdi>‘{glosses.slice(0, GLOSSES_SHOWN).join('; ')}’</bdi>}
      {features && <Features bundle={features} />}
    </div>
  );
}

function Paradigm({ forms }: LemmaRow): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const commonest = forms.toSorted((one, other) => other.uses - one.uses).slice(0, FORMS_SHOWN);
  return (
    <>
      <ul className="paradigm">
        {forms.map(
          (cell, at) =>
            (isWhole || commonest.includes(cell)) && (
              <li key={at}>
                <WordLink word={cell.form} /> <small>×{number(cell.uses)}</small> <Features bundle={cell.features} />
              </li>
            ),
        )}
      </ul>
      {forms.length > FORMS_SHOWN && (
        <button className="quiet" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Show the commonest' : `Show all ${number(forms.length)}`}
        </button>
      )}
    </>
  );
}

const COLUMNS: Column<LemmaRow>[] = [
  { title: 'Lemma', width: '1fr', cell: (row) => <Headword {...row} />, sortBy: ({ lemma }) => lemma },
  { title: 'Uses', width: '4.5rem', align: 'end', cell: ({ uses }) => number(uses), sortBy: ({ uses }) => uses },
  {
    title: 'Forms',
    width: '3fr',
    cell: (row) => <Paradigm key={`${row.tag}\t${row.lemma}`} {...row} />,
    sortBy: ({ forms }) => forms.length,
  },
];

const LEMMAS: FilteredList<LemmaRow> = {
  label: 'Lemmas',
  rowName: 'lemma',
  columns: COLUMNS,
  placeholder: 'Lemma, form or feature',
  textsOf: ({ lemma, glosses, features, forms }) => [
    lemma,
    features,
    ...glosses,
    ...forms.flatMap((cell) => [cell.form, cell.features]),
  ],
  hasTag: (row, tag) => row.tag === tag,
  several: { label: 'With several forms', countOf: ({ forms }) => forms.length },
};

export function Lemmas(): ReactNode {
  const projectId = useProject((state) => state.id);
  const clock = useProject((state) => state.row?.clock);
  const job = useJobResult('read.listLemmas', { projectId }, clock);
  const lemmas = job.result;
  if (!lemmas) return <JobStatus job={job} label="Gathering the forms" />;
  if (lemmas.length === 0) {
    return (
      <Empty title="No lemmas yet">
        <p>Approve a sentence with its lemmas, and each lemma is listed here with its forms.</p>
      </Empty>
    );
  }
  return <FilteredTable list={LEMMAS} rows={lemmas} />;
}
