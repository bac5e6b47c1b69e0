import { create } from 'zustand';
import { wordQuery, type SearchQuery } from '../../corpus/search';
import type { Mistake } from '../../worker/jobs/evaluation';
import { useProject } from '../project/store';

interface SearchState {
  query: SearchQuery;
  mistakes?: Mistake[];
}

const FRESH: SearchState = { query: wordQuery('', 'all') };

/** Kept while the linguist follows a hit to the table and comes back. */
export const useSearch = create<SearchState>(() => FRESH);

useProject.subscribe((state, previous) => {
  if (state.id !== previous.id) useSearch.setState(FRESH, true);
});

export function searchForWord(word: string, within: SearchQuery['within'], matchCase = false): void {
  useSearch.setState({ query: { ...wordQuery(word, within), matchCase } });
}
