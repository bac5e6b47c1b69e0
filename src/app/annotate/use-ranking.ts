import { useEffect } from 'react';
import { useSentences } from '../project/sentence-cache';
import { useProject } from '../project/store';
import { useJobResult, type JobState } from '../project/use-job';
import { inTurn } from './commands';
import { moveTo } from './movement';
import { useAnnotate } from './store';
import { workList } from './work-list';

async function applyRanking(fresh: string[]): Promise<void> {
  const { ranking, cursor } = useAnnotate.getState();
  if (ranking.length > 0) {
    // What is behind the cursor keeps its place; only the work ahead is ordered anew.
    const list = workList();
    const behind = list.slice(0, list.indexOf(cursor?.id ?? '') + 1);
    return useAnnotate.setState({ ranking: [...behind, ...fresh] });
  }
  useAnnotate.setState({ ranking: fresh });
  const first = workList().find((id) => useSentences.getState().outline?.todo.has(id));
  if (first) await moveTo(first, 0);
}

/** Orders the sentences to do by the tagger's doubt, and again whenever it has relearned. */
export function useRanking(): JobState {
  const projectId = useProject((state) => state.id);
  const generation = useProject((state) => state.learning.generation);
  const isWanted = useAnnotate((state) => state.order === 'uncertain');
  const job = useJobResult('study.rankByDoubt', isWanted ? { projectId } : undefined, generation);
  const { result } = job;
  useEffect(() => {
    if (result) inTurn(() => applyRanking(result));
  }, [result]);
  const isFirst = useAnnotate((state) => state.ranking.length === 0);
  return { ...job, running: job.running && isFirst };
}
