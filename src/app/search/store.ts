import { wordQuery, type SearchQuery } from '../../corpus/search';
import type { Mistake } from '../../worker/jobs/evaluation';
import { createPageStore } from '../project/store';

interface SearchState {
  query: SearchQuery;
  mistakes?: Mistake[];
}

const FRESH: SearchState = { query: wordQuery('', 'all') };

/** Kept while the linguist follows a hit to the table and comes back. */
export const useSearch = createPageStore<SearchState>(() => FRESH);

export function searchForWord(word: string, within: SearchQuery['within'], matchCase = false): void {
  useSearch.setState({ query: { ...wordQuery(word, within), matchCase } });
}
