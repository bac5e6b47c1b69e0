import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { WordRow } from '../../project/word-counts';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import type { Column } from '../ui/DataTable';
import { number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Empty } from '../ui/Notice';
import { Tag } from '../ui/Tag';
import { Coverage } from './Coverage';
import { FilteredTable, type FilteredList } from './FilteredTable';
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

const WORDS: FilteredList<WordRow> = {
  label: 'Words',
  rowName: 'word',
  columns: COLUMNS,
  placeholder: 'Filter',
  textsOf: ({ word }) => [word],
  hasTag: ({ tags }, tag) => tags.some((count) => count.tag === tag),
  several: { label: 'With several tags', countOf: ({ tags }) => tags.length },
};

export function Words(): ReactNode {
  const projectId = useProject((state) => state.id);
  const job = useJobResult(
    'read.listWords',
    { projectId },
    useProject((state) => state.row?.clock),
  );
  const words = job.result;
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
    <FilteredTable list={WORDS} rows={words}>
      <Coverage />
    </FilteredTable>
  );
}
