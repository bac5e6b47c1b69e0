import type { Layer } from '../../corpus/layers';
import { InputError, type Progress } from '../../corpus/problem';
import { countMatches, sortMatches, type MatchOrder, type ValueCount } from '../../corpus/search/arrange';
import type { Field, SearchQuery } from '../../corpus/search/query';
import { search, sequenceOf, type Match } from '../../corpus/search/search';
import type { Sentence } from '../../corpus/sentence';
import { citationsOf, concordanceRows, countRows, lineOf } from '../../project/concordance';
import type { Citation, ConcordanceLine, LineOptions } from '../../project/concordance';
import { fillSuggestions } from '../../project/fill-suggestions';
import { spreadsheetBytes, type SpreadsheetFormat } from '../../formats/table/write-spreadsheet';
import type { OutputFile } from '../../project/output-file';
import type { StoredSnapshot } from '../../storage/mirror';
import type { SentenceRow } from '../../storage/rows';
import type { TokenRef } from './hits';
import { snapshotOf, type InProject } from './project';
import { taggerOf } from './relearn';

export interface SearchRequest extends InProject {
  query: SearchQuery;
  withSuggestions: boolean;
  order: MatchOrder;
}

export type SearchHit = ConcordanceLine & TokenRef;

export interface HitPage {
  total: number;
  sentences: number;
  /** The words of the sequence, as they were typed. */
  words: string[];
  /** The place of the first of `hits` among them all. */
  start: number;
  hits: SearchHit[];
}

const CONTEXT_ON_SCREEN = 7;
const CONTEXT_IN_FILE = 50;

interface Cache {
  citations?: Map<string, Citation>;
  filled?: SentenceRow[];
  last?: { key: string; matches: readonly Match<SentenceRow>[] };
}

/** By a snapshot's sentences, which are the same array until the project changes. Turning a page then searches nothing. */
const caches = new WeakMap<object, Cache>();

function cacheOf({ sentences }: StoredSnapshot): Cache {
  if (!caches.has(sentences)) caches.set(sentences, {});
  return caches.get(sentences) as Cache;
}

async function find(
  request: SearchRequest,
  progress: Progress,
): Promise<{ matches: readonly Match<SentenceRow>[]; options: LineOptions }> {
  const { projectId, query, withSuggestions, order } = request;
  const snapshot = await snapshotOf(projectId);
  const cache = cacheOf(snapshot);
  if (withSuggestions) cache.filled ??= fillSuggestions(snapshot.sentences, await taggerOf(snapshot), progress);
  const key = JSON.stringify([query, withSuggestions, order]);
  if (cache.last?.key !== key) {
    cache.last = {
      key,
      matches: sortMatches(search((withSuggestions && cache.filled) || snapshot.sentences, query), order),
    };
  }
  const layers: Layer[] = ['tag', ...snapshot.parts.layers];
  const citations = (cache.citations ??= citationsOf(snapshot));
  return { matches: cache.last.matches, options: { citations, layers, context: CONTEXT_ON_SCREEN } };
}

function refOf({ sentence: { id, revision }, positions }: Match<SentenceRow>, word = 0): TokenRef {
  return { id, revision, at: positions[word] };
}

export async function findHits(
  request: SearchRequest & { page: number; pageSize: number },
  progress: Progress,
): Promise<HitPage> {
  const { matches, options } = await find(request, progress);
  const { page, pageSize } = request;
  const start = Math.max(0, Math.min(page, Math.ceil(matches.length / pageSize) - 1)) * pageSize;
  return {
    total: matches.length,
    sentences: new Set(matches.map(({ sentence }) => sentence)).size,
    words: sequenceOf(request.query).flatMap(({ label, isContext }) => (isContext ? [] : label)),
    start,
    hits: matches.slice(start, start + pageSize).map((match) => ({ ...lineOf(match, options), ...refOf(match) })),
  };
}

export async function countHits(request: SearchRequest & { field: Field }, progress: Progress): Promise<ValueCount[]> {
  return countMatches((await find(request, progress)).matches, request.field, request.query.matchCase);
}

/** With a `field`, the counts by it; otherwise every line. */
export async function exportHits(
  request: SearchRequest & { field?: Field; format: SpreadsheetFormat },
  progress: Progress,
): Promise<OutputFile> {
  const { field, format } = request;
  const { matches, options } = await find(request, progress);
  const lines = (): ConcordanceLine[] =>
    matches.map((match) => lineOf(match, { ...options, context: CONTEXT_IN_FILE }));
  const rows = field
    ? countRows(await countHits({ ...request, field }, progress), field)
    : concordanceRows(lines(), options.layers);
  return {
    name: `${field ? `Counts by ${field}` : 'Concordance'}.${format}`,
    bytes: await spreadsheetBytes(rows, format),
  };
}

/** All hits or none, except those listed. */
export interface Ticks {
  all: boolean;
  except: TokenRef[];
}

export interface TickedWords {
  tokens: TokenRef[];
  approved: number;
  /** The first of them, each as a line of its own. */
  shown: SearchHit[];
}

/** One word of the sequence in each ticked hit. */
export async function tickedWords(
  request: SearchRequest & { ticks: Ticks; word: number; mostShown: number },
  progress: Progress,
): Promise<TickedWords> {
  const { ticks, word, mostShown } = request;
  const { matches, options } = await find(request, progress);
  const keyOf = ({ id, revision, at }: TokenRef): string => `${id} ${revision} ${at}`;
  const excepted = new Set(ticks.except.map(keyOf));
  const ticked = matches.filter((match) => ticks.all !== excepted.has(keyOf(refOf(match))));
  // Two hits can end on the same word.
  const words = [
    ...new Map(
      ticked.map((match) => [keyOf(refOf(match, word)), { ...match, positions: [match.positions[word]] }]),
    ).values(),
  ];
  return {
    tokens: words.map((match) => refOf(match)),
    approved: words.filter(({ sentence }) => sentence.approved).length,
    shown: words.slice(0, mostShown).map((match) => ({ ...lineOf(match, options), ...refOf(match) })),
  };
}

/** A sentence as the table shows it, and what it is cited by. */
export async function citedSentence({
  projectId,
  id,
}: InProject & { id: string }): Promise<Citation & { sentence: Sentence }> {
  const snapshot = await snapshotOf(projectId);
  const stored = snapshot.sentences.find((sentence) => sentence.id === id);
  const citation = (cacheOf(snapshot).citations ??= citationsOf(snapshot)).get(id);
  if (!stored || !citation) throw new InputError('This sentence is no longer in the project.');
  const isShownAsStored = stored.approved || snapshot.parts.blind;
  return { ...citation, sentence: isShownAsStored ? stored : fillSuggestions([stored], await taggerOf(snapshot))[0] };
}
