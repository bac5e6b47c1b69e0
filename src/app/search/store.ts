import type { MatchOrder } from '../../corpus/search/arrange';
import { wordQuery, type Field, type SearchQuery } from '../../corpus/search/query';
import type { Mistake } from '../../worker/jobs/evaluation';
import { createPageStore } from '../project/store';

interface SearchState {
  query: SearchQuery;
  withSuggestions: boolean;
  order: MatchOrder;
  /** Counts by this field are shown in place of the lines. */
  countBy: Field | '';
  page: number;
  mistakes?: Mistake[];
}

const FRESH: SearchState = { query: wordQuery('', 'all'), withSuggestions: false, order: 'text', countBy: '', page: 0 };

/** Kept while the linguist follows a hit to the table and comes back. */
export const useSearch = createPageStore<SearchState>(() => FRESH);

export function changeQuery(fields: Partial<SearchQuery>): void {
  useSearch.setState(({ query }) => ({ query: { ...query, ...fields }, page: 0 }));
}

export function searchForWord(word: string, within: SearchQuery['within'], matchCase = false): void {
  useSearch.setState({ query: { ...wordQuery(word, within), matchCase }, countBy: '', page: 0 });
}
