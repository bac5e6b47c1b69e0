import { useEffect, useState } from 'react';
import type { TaggerCall } from '../../workspace/services';
import { useProject, workspace } from './store';

/** The tagger's answer to a question, asked again whenever it learns. Memoise `question`. */
export function useTaggerAnswer<Answer>(question: TaggerCall<Answer> | undefined): Answer | undefined {
  const version = useProject((state) => state.taggerVersion);
  const [answered, setAnswered] = useState<{ question: unknown; answer: Answer }>();
  useEffect(() => {
    if (!question) return;
    let isWanted = true;
    const { learning, showTaggerError } = workspace();
    learning.ask(question).then((answer) => isWanted && setAnswered({ question, answer }), showTaggerError);
    return () => void (isWanted = false);
  }, [question, version]);
  return answered?.question === question ? answered?.answer : undefined;
}
