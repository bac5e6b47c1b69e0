import { useEffect } from 'react';
import { useJobResult, type JobState } from '../project/use-job';
import { useProject, workspace } from '../project/store';
import { inTurn } from './commands';

/** Orders the sentences to do by the tagger's doubt, and again whenever it has relearned. */
export function useRanking(): JobState {
  const projectId = useProject((state) => state.id);
  const modelClock = useProject((state) => state.learning.modelClock);
  const isWanted = useProject((state) => state.order === 'uncertain');
  const job = useJobResult('study.rankByDoubt', isWanted ? { projectId } : undefined, modelClock);
  const { result } = job;
  useEffect(() => {
    if (result) inTurn(() => workspace().navigation.applyRanking(result));
  }, [result]);
  const isFirst = useProject((state) => state.ranking.length === 0);
  return { ...job, running: job.running && isFirst };
}
