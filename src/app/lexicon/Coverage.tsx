import type { ReactNode } from 'react';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { number, percent } from '../ui/format';
import { WordLink } from './WordLink';

/** How much of the corpus the roots and affix rules account for. */
export function Coverage(): ReactNode {
  const projectId = useProject((state) => state.id);
  const { modelClock, upToDate } = useProject((state) => state.learning);
  const coverage = useJobResult(
    'study.coverage',
    modelClock === undefined ? undefined : { projectId },
    upToDate,
  ).result;
  if (!coverage || coverage.tokens === 0) return null;
  const { tokens, analysed, unanalysed } = coverage;
  return (
    <details>
      <summary>
        Your roots and affix rules analyse {percent(analysed / tokens, 1)} of the {number(tokens)} words in the texts.{' '}
        {unanalysed.length > 0 && 'See the commonest that they miss.'}
      </summary>
      <div className="row">
        {unanalysed.map(({ word, count }) => (
          <span key={word}>
            <WordLink word={word} /> <small>{number(count)}</small>
          </span>
        ))}
      </div>
    </details>
  );
}
