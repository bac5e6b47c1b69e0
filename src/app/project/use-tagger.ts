import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { LiveTagger } from '../../worker/live-tagger';
import { askTagger, useProject } from './store';

/** The tagger's answer to a question, asked again whenever it learns. Memoise `question`. */
export function useTaggerAnswer<Answer>(
  question: ((tagger: Remote<LiveTagger>) => Promise<Answer>) | undefined,
): Answer | undefined {
  const version = useProject(({ learning, lessons }) => learning.generation + lessons);
  const [answered, setAnswered] = useState<{ question: unknown; answer: Answer }>();
  useEffect(() => {
    if (!question) return;
    let wanted = true;
    // After a crash the restarted tagger has a new generation, and is asked again.
    askTagger(question).then(
      (answer) => wanted && setAnswered({ question, answer }),
      () => undefined,
    );
    return () => void (wanted = false);
  }, [question, version]);
  return answered?.question === question ? answered?.answer : undefined;
}
