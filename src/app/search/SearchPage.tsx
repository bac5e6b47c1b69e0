import type { ReactNode } from 'react';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { counted, number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Empty } from '../ui/Notice';
import { TabbedPage } from '../ui/TabbedPage';
import { useSettled } from '../ui/use-settled';
import { Mistakes } from './Mistakes';
import { QueryForm } from './QueryForm';
import { RetagList } from './RetagList';
import { useSearch } from './store';

/** A quick search shows no progress bar, which would only make the page jump. */
const SLOW_MS = 400;

function Concordances(): ReactNode {
  const projectId = useProject((state) => state.id);
  const clock = useProject((state) => state.row?.clock);
  const query = useSearch((state) => state.query);
  const isAsked =
    query.within === 'flagged' || [query.token, query.before, query.after].some(({ text, tag }) => text || tag);
  const job = useJobResult('read.findTokens', isAsked ? { projectId, query } : undefined, clock);
  const isSlow = useSettled(job.running, SLOW_MS) && job.running;
  const { total = 0, hits = [] } = job.result ?? {};
  return (
    <>
      <QueryForm />
      <JobStatus job={{ ...job, running: isSlow }} label="Searching" />
      {!isAsked && (
        <Empty title="Find a word in context">
          <p>Type a word, part of one or a pattern, or pick a tag. You can then retag many hits at once.</p>
        </Empty>
      )}
      {job.result && total === 0 && (
        <Empty title="Nothing found">
          <p>A search by tag finds approved, corrected and imported tags, not suggestions.</p>
        </Empty>
      )}
      {total > 0 && (
        <RetagList
          hits={hits}
          summary={`${counted(total, 'hit')}${total > hits.length ? `; the first ${number(hits.length)} are listed` : ''}`}
        />
      )}
    </>
  );
}

export function SearchPage(): ReactNode {
  return (
    <TabbedPage
      title="Search"
      tabs={[
        { path: '/search', label: 'Words in context', content: <Concordances /> },
        { path: '/search/mistakes', label: 'Likely mistakes', content: <Mistakes /> },
      ]}
    />
  );
}
