import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { CheckTotals } from '../../project/word-checker';
import { ExportDialog } from '../files/ExportDialog';
import { counted, number, percent } from '../ui/format';
import { Empty } from '../ui/Notice';
import { Failure } from './Failure';
import { Question } from './Question';
import { checking, useChecking, useQuestions } from './store';

/** Two figures: it is only the tagger's opinion. */
function rounded(estimate: number): number {
  return estimate < 100 ? Math.round(estimate) : Number(estimate.toPrecision(2));
}

function Totals({ totals: { words, unchecked, expectedErrors, hasLearned } }: { totals: CheckTotals }): ReactNode {
  const isCounted = useChecking((state) => state.isCounted);
  const [isExporting, setExporting] = useState(false);
  return (
    <div className="row">
      <span>
        <b>{number(words - unchecked)}</b> of {counted(words, 'word')} checked ({percent((words - unchecked) / words)})
        {hasLearned &&
          unchecked > 0 &&
          (isCounted ? (
            <>
              {' '}
              · about <b>{counted(rounded(expectedErrors), 'error')}</b> left, the tagger thinks
            </>
          ) : (
            ' · counting the errors left…'
          ))}
      </span>
      <span className="spacer" />
      {unchecked > 0 && <Link href="/check/audit">Measure it</Link>}
      <button className="quiet" onClick={() => setExporting(true)}>
        Export…
      </button>
      {isExporting && <ExportDialog textId="" filled onClose={() => setExporting(false)} />}
    </div>
  );
}

export function Queue(): ReactNode {
  useQuestions();
  const { question, totals, isWaiting, hasSkipped, failure } = useChecking((state) => state);
  if (failure) return <Failure cause={failure} />;
  if (!question && isWaiting) return <progress aria-label="Finding the words worth a look" />;
  return (
    <>
      {totals && <Totals totals={totals} />}
      {question ? (
        <Question question={question} onSkip={() => void checking().skip()} />
      ) : (
        <Empty title={totals?.unchecked === 0 ? 'Every word is checked' : 'No more words to ask about'}>
          {hasSkipped && totals?.unchecked !== 0 && (
            <button onClick={() => void checking().unskip()}>Ask about the skipped words</button>
          )}
        </Empty>
      )}
    </>
  );
}
