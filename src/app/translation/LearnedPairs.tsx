import { useMemo, useState, type ReactNode } from 'react';
import { foldedKey } from '../../corpus/key';
import type { WordPair } from '../../projection/word-pairs';
import { ExportMenu } from '../files/ListFiles';
import { RowDialog } from '../lexicon/RowDialog';
import { usePart, useProject } from '../project/store';
import { runInOrder, useJobResult } from '../project/use-job';
import { DataTable, type Column } from '../ui/DataTable';
import { download } from '../ui/download';
import { Field } from '../ui/fields';
import { number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Word } from '../ui/Tag';
import { toastError } from '../ui/Toast';
import { NoTranslation, ProjectAgain } from './ProjectAgain';

export function LearnedPairs(): ReactNode {
  const projectId = useProject((state) => state.id);
  const job = useJobResult(
    'read.learnedPairs',
    { projectId },
    useProject((state) => state.row?.clock),
  );
  const bilingual = usePart('bilingual');
  const own = useMemo(() => new Map(bilingual?.map((entry) => [foldedKey(entry.word), entry])), [bilingual]);
  const [filter, setFilter] = useState('');
  const [correcting, setCorrecting] = useState<WordPair>();
  const pairs = job.result;
  const shown = useMemo(
    () => (pairs ?? []).filter(({ word, translation }) => `${word} ${translation}`.includes(foldedKey(filter.trim()))),
    [pairs, filter],
  );
  if (!pairs) return <JobStatus job={job} label="Counting the links" />;
  if (pairs.length === 0) return <NoTranslation />;
  const columns: Column<WordPair>[] = [
    { title: 'Word', width: '1fr', cell: ({ word }) => <Word form={word} />, sortBy: ({ word }) => word },
    {
      title: 'Linked to',
      width: '1fr',
      cell: ({ translation }) => <Word form={translation} />,
      sortBy: ({ translation }) => translation,
    },
    { title: 'Links', width: '4rem', align: 'end', cell: ({ links }) => number(links), sortBy: ({ links }) => links },
    { title: 'Dice', width: '4rem', align: 'end', cell: ({ dice }) => dice.toFixed(2), sortBy: ({ dice }) => dice },
    { title: 'Your dictionary has', width: '1fr', cell: ({ word }) => own.get(word)?.translations.join(', ') },
    {
      title: 'Actions',
      untitled: true,
      width: '5rem',
      cell: (pair) => (
        <button className="quiet" onClick={() => setCorrecting(pair)}>
          Change…
        </button>
      ),
    },
  ];
  return (
    <>
      <p>
        Dice is 1 when the two words always occur in the same sentence pairs. A correction goes into your bilingual
        dictionary, and counts when you project again.
      </p>
      <div className="row">
        <ProjectAgain />
        <ExportMenu
          onExport={(format) => void runInOrder('read.exportPairs', { projectId, format }).then(download, toastError)}
        />
        <span className="spacer" />
        <Field bare label="Filter" placeholder="Filter" value={filter} onChange={setFilter} />
      </div>
      <DataTable label="Learned word pairs" rows={shown} columns={columns} />
      {correcting && (
        <RowDialog
          name="bilingual"
          row={own.get(correcting.word)}
          initial={[correcting.word, correcting.translation]}
          onClose={() => setCorrecting(undefined)}
        />
      )}
    </>
  );
}
