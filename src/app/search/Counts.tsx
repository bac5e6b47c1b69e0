import type { ReactNode } from 'react';
import type { ValueCount } from '../../corpus/search/arrange';
import type { Field } from '../../corpus/search/query';
import type { SearchRequest } from '../../worker/jobs/concordance';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { DataTable, type Column } from '../ui/DataTable';
import { number, percent, titleOf } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Word } from '../ui/Tag';

export function Counts({ request, field, total }: { request: SearchRequest; field: Field; total: number }): ReactNode {
  const clock = useProject((state) => state.row?.clock);
  const job = useJobResult('read.countHits', { ...request, field }, clock);
  if (!job.result) return <JobStatus job={job} label="Counting" />;
  const columns: Column<ValueCount>[] = [
    { title: titleOf(field), width: '1fr', cell: ({ value }) => <Word form={value} />, sortBy: ({ value }) => value },
    { title: 'Hits', width: '5rem', align: 'end', cell: ({ count }) => number(count), sortBy: ({ count }) => count },
    { title: 'Share', width: '5rem', align: 'end', cell: ({ count }) => percent(count / total, 1) },
  ];
  if (job.result.some(({ suggested }) => suggested > 0)) {
    columns.push({
      title: 'Of which suggested',
      width: '9rem',
      align: 'end',
      cell: ({ suggested }) => number(suggested),
    });
  }
  return (
    <>
      {field !== 'form' && job.result.some(({ value }) => value.includes('?')) && (
        <small>A question mark stands for a value that is not decided yet.</small>
      )}
      <DataTable label="Counts" rows={job.result} columns={columns} />
    </>
  );
}
