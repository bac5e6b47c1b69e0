import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { foldedKeyIn } from '../../corpus/key';
import type { WordRow } from '../../worker/jobs/lookup';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { DataTable, type Column } from '../ui/DataTable';
import { Check, Field, TagSelect } from '../ui/fields';
import { counted, number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Empty } from '../ui/Notice';
import { Tag } from '../ui/Tag';
import { Coverage } from './Coverage';
import { WordLink } from './WordLink';

function Tags({ tags }: WordRow): ReactNode {
  if (tags.length === 0) return <small>none approved</small>;
  return (
    <span className="row">
      {tags.map(({ tag, count }) => (
        <span key={tag}>
          <Tag name={tag} /> <small>{number(count)}</small>
        </span>
      ))}
    </span>
  );
}

const COLUMNS: Column<WordRow>[] = [
  { title: 'Word', width: '1fr', cell: ({ word }) => <WordLink word={word} />, sortBy: ({ word }) => word },
  { title: 'Uses', width: '4.5rem', align: 'end', cell: ({ uses }) => number(uses), sortBy: ({ uses }) => uses },
  {
    title: 'Approved tags',
    width: '2.5fr',
    cell: (row) => <Tags {...row} />,
    sortBy: ({ tags }) => tags.at(0)?.tag ?? '',
  },
];

export function Words(): ReactNode {
  const projectId = useProject((state) => state.id);
  const tagset = useProject((state) => state.parts.tagset);
  const job = useJobResult(
    'read.listWords',
    { projectId },
    useProject((state) => state.row?.clock),
  );
  const [filter, setFilter] = useState('');
  const [tag, setTag] = useState('');
  const [onlyAmbiguous, setOnlyAmbiguous] = useState(false);
  const words = job.result;
  const foldedKey = useMemo(() => foldedKeyIn(words ?? [], ({ word }) => [word]), [words]);
  const wanted = foldedKey(useDeferredValue(filter).trim());
  const shown = useMemo(
    () =>
      (words ?? []).filter(
        ({ word, tags }) =>
          (!onlyAmbiguous || tags.length > 1) &&
          (!tag || tags.some((count) => count.tag === tag)) &&
          (!wanted || foldedKey(word).includes(wanted)),
      ),
    [words, foldedKey, wanted, tag, onlyAmbiguous],
  );
  if (!words) return <JobStatus job={job} label="Counting the words" />;
  if (words.length === 0) {
    return (
      <Empty title="No words yet">
        <p>
          <Link href="/texts/add">Add a text</Link>, and its words are listed here with their tags.
        </p>
      </Empty>
    );
  }
  return (
    <>
      <div className="row">
        <Field bare label="Filter" placeholder="Filter" value={filter} onChange={setFilter} />
        <TagSelect bare label="Tag" none="Any tag" tagset={tagset} value={tag} onChange={setTag} />
        <Check label="With several tags" checked={onlyAmbiguous} onChange={setOnlyAmbiguous} />
        <span className="spacer" />
        <span className="muted">{counted(shown.length, 'word')}</span>
      </div>
      <Coverage />
      <DataTable label="Words" rows={shown} columns={COLUMNS} />
    </>
  );
}
