import { useState, type ReactNode } from 'react';
import type { HitPage, SearchHit, SearchRequest, Ticks } from '../../worker/jobs/concordance';
import { ExampleDialog } from '../example/ExampleDialog';
import { useProject } from '../project/store';
import { DataTable, type Column } from '../ui/DataTable';
import { number } from '../ui/format';
import { BatchEdit } from './BatchEdit';
import { CONTEXT_COLUMN, SOURCE_COLUMN, valueColumn } from './hit-columns';
import { useSearch } from './store';

export const PAGE_SIZE = 500;
const NO_TICKS: Ticks = { all: false, except: [] };

function Pages({ found: { start, hits, total } }: { found: HitPage }): ReactNode {
  const page = start / PAGE_SIZE;
  const last = Math.ceil(total / PAGE_SIZE) - 1;
  const button = (label: string, to: number): ReactNode => (
    <button
      className="quiet"
      disabled={to === page || to < 0 || to > last}
      onClick={() => useSearch.setState({ page: to })}
    >
      {label}
    </button>
  );
  return (
    <span>
      {button('First', 0)}
      {button('Previous', page - 1)} {number(start + 1)}–{number(start + hits.length)} {button('Next', page + 1)}
      {button('Last', last)}
    </span>
  );
}

/** One page of the hits. Ticks hold across pages and orders, for as long as the search and the project stay the same. */
export function HitList({ request, found }: { request: SearchRequest; found: HitPage }): ReactNode {
  const layers = useProject((state) => state.parts.layers);
  const clock = useProject((state) => state.row?.clock);
  const key = JSON.stringify([request.query, request.withSuggestions, clock]);
  const [ticked, setTicked] = useState({ key, ticks: NO_TICKS });
  const [exampleId, setExampleId] = useState<string>();
  const ticks = ticked.key === key ? ticked.ticks : NO_TICKS;
  const { all, except } = ticks;
  const count = all ? found.total - except.length : except.length;
  const placeOf = (hit: SearchHit): number => except.findIndex(({ id, at }) => id === hit.id && at === hit.at);
  function toggle(hit: SearchHit): void {
    const { id, revision, at } = hit;
    const changed = placeOf(hit) < 0 ? [...except, { id, revision, at }] : except.toSpliced(placeOf(hit), 1);
    setTicked({ key, ticks: { all, except: changed } });
  }
  const columns: Column<SearchHit>[] = [
    {
      title: 'Ticked',
      untitled: true,
      width: '1.5rem',
      cell: (hit) => (
        <input
          type="checkbox"
          aria-label={`Tick ${hit.form}`}
          checked={all === placeOf(hit) < 0}
          onChange={() => toggle(hit)}
        />
      ),
    },
    CONTEXT_COLUMN,
    ...(['tag', ...layers] as const).map(valueColumn),
    SOURCE_COLUMN,
    {
      title: 'Copy as an example',
      untitled: true,
      width: '4rem',
      cell: ({ id, text, reference }) => (
        <button
          className="quiet"
          aria-label={`Copy ${text}, ${reference} as an example`}
          onClick={() => setExampleId(id)}
        >
          Copy
        </button>
      ),
    },
  ];
  return (
    <>
      <div className="row">
        <button onClick={() => setTicked({ key, ticks: { all: count === 0, except: [] } })}>
          {count > 0 ? 'Untick all' : 'Tick all'}
        </button>
        <BatchEdit request={request} words={found.words} ticks={ticks} count={count} />
        <span className="spacer" />
        {found.hits.some(({ suggested }) => suggested.length > 0) && <small>Values in brackets are suggestions.</small>}
        {found.total > PAGE_SIZE && <Pages found={found} />}
      </div>
      <DataTable key={`${found.start} ${request.order}`} label="Hits" rows={found.hits} columns={columns} />
      {exampleId && <ExampleDialog id={exampleId} onClose={() => setExampleId(undefined)} />}
    </>
  );
}
