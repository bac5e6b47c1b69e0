import type { ReactNode } from 'react';
import type { SpreadsheetFormat } from '../../formats/table/write-spreadsheet';
import type { HitPage, SearchRequest } from '../../worker/jobs/concordance';
import { useProject } from '../project/store';
import { useJob, useJobResult } from '../project/use-job';
import { download } from '../ui/download';
import { Select, type Options } from '../ui/fields';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Menu } from '../ui/Menu';
import { Empty } from '../ui/Notice';
import { useSettled } from '../ui/use-settled';
import { Counts } from './Counts';
import { HitList, PAGE_SIZE } from './HitList';
import { useSearch } from './store';

/** A quick search shows no progress bar, which would only make the page jump. */
const SLOW_MS = 400;

const ORDERS: Options<SearchRequest['order']> = [
  ['text', 'In the order of the texts'],
  ['left', 'By the words before'],
  ['hit', 'By the hit'],
  ['right', 'By the words after'],
];

function Summary({ request, found }: { request: SearchRequest; found: HitPage }): ReactNode {
  const layers = useProject((state) => state.parts.layers);
  const countBy = useSearch((state) => state.countBy);
  const job = useJob();
  async function save(format: SpreadsheetFormat): Promise<void> {
    const exported = await job.run('read.exportHits', { ...request, field: countBy || undefined, format });
    if (exported) download(exported.result);
  }
  const counts = (['form', 'tag', ...layers] as const).map((field) => [field, `Counts by ${field}`] as const);
  return (
    <>
      <div className="row">
        <span aria-live="polite">
          <b>{counted(found.total, 'hit')}</b> in {counted(found.sentences, 'sentence')}
        </span>
        <span className="spacer" />
        <Select
          bare
          label="Show"
          value={countBy}
          options={[['', 'Lines'], ...counts]}
          onChange={(field) => useSearch.setState({ countBy: field })}
        />
        {!countBy && (
          <Select
            bare
            label="Order"
            value={request.order}
            options={ORDERS}
            onChange={(order) => useSearch.setState({ order, page: 0 })}
          />
        )}
        <Menu
          label="Export"
          choices={[
            { label: 'As an Excel workbook', run: () => void save('xlsx') },
            { label: 'As CSV', run: () => void save('csv') },
          ]}
        />
      </div>
      <JobStatus job={job} label="Writing the file" />
    </>
  );
}

export function Results(): ReactNode {
  const projectId = useProject((state) => state.id);
  const clock = useProject((state) => state.row?.clock);
  const isBlind = useProject((state) => state.parts.blind);
  const { query, order, page, countBy, withSuggestions } = useSearch();
  const request: SearchRequest = { projectId, query, order, withSuggestions: withSuggestions && !isBlind };
  const isAsked =
    query.within === 'flagged' ||
    query.sequence.trim() !== '' ||
    [query.token, query.before, query.after].some(({ text, tag }) => text || tag);
  const job = useJobResult('read.findHits', isAsked ? { ...request, page, pageSize: PAGE_SIZE } : undefined, clock);
  const isSlow = useSettled(job.running, SLOW_MS) && job.running;
  const found = job.result;
  return (
    <>
      <JobStatus job={{ ...job, running: isSlow }} label="Searching" />
      {!isAsked && (
        <Empty title="Find words in context">
          <p>
            Type a word, an affix or several words, or pick a tag. You can then sort, count, export and change the hits.
          </p>
        </Empty>
      )}
      {found?.total === 0 && (
        <Empty title="Nothing found">
          {!request.withSuggestions && !isBlind && (
            <p>Tags that are only suggested are found when you tick “Include suggestions”.</p>
          )}
        </Empty>
      )}
      {found && found.total > 0 && (
        <>
          <Summary request={request} found={found} />
          {countBy ? (
            <Counts request={request} field={countBy} total={found.total} />
          ) : (
            <HitList request={request} found={found} />
          )}
        </>
      )}
    </>
  );
}
