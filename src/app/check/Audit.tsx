import { useState, type ReactNode } from 'react';
import type { AuditDraw, ProjectAudit } from '../../project/audit';
import { usePart } from '../project/store';
import { Select } from '../ui/fields';
import { counted, dateAndTime, number, percent } from '../ui/format';
import { toast, toastError } from '../ui/Toast';
import { Failure } from './Failure';
import { Question } from './Question';
import { checking, useChecking, useQuestions } from './store';

/** Each with the half-width of its 95% interval when nine tags in ten are right. */
const SIZES = [
  ['100', '100 words: within about 6 points'],
  ['200', '200 words: within about 4 points'],
  ['500', '500 words: within about 3 points'],
  ['1000', '1,000 words: within about 2 points'],
] as const;

function Running({ draw }: { draw: AuditDraw }): ReactNode {
  useQuestions(draw);
  const { question, audit, failure, isWaiting } = useChecking((state) => state);
  if (failure) return <Failure cause={failure} />;
  if (!audit || (!question && isWaiting)) return <progress aria-label="Reading the sample" />;
  const { size, result } = audit;
  return (
    <>
      <div className="row">
        <span>
          <b>{number(result?.answered ?? 0)}</b> of {counted(size, 'sampled word')} answered
        </span>
        <progress aria-label="Answered" value={result?.answered ?? 0} max={size} />
        <span className="spacer" />
        {question && (
          <button onClick={() => void checking().finishAudit()}>{result ? 'Finish early' : 'Cancel the audit'}</button>
        )}
      </div>
      {question ? (
        <Question question={question} />
      ) : (
        <div className="stack text-column">
          {result && (
            <h2>
              The corpus is about {percent(result.accuracy, 1)} right ({percent(result.low, 1)} to{' '}
              {percent(result.high, 1)})
            </h2>
          )}
          <div>
            <button className="primary" autoFocus onClick={() => void checking().finishAudit()}>
              {result ? 'Keep this result' : 'End the audit'}
            </button>
          </div>
        </div>
      )}
    </>
  );
}

function Start({ result }: Pick<ProjectAudit, 'result'>): ReactNode {
  useQuestions();
  const unchecked = useChecking((state) => state.totals?.unchecked);
  const failure = useChecking((state) => state.failure);
  const [size, setSize] = useState<(typeof SIZES)[number][0]>('200');
  const copy = (text: string): void =>
    void navigator.clipboard.writeText(text).then(() => toast('Copied.'), toastError);
  return (
    <div className="stack text-column">
      {result && (
        <section className="card stack tight">
          <h2>The audit of {dateAndTime(result.at)}</h2>
          <p className="words">{result.statement}</p>
          <div>
            <button onClick={() => copy(result.statement)}>Copy for a paper</button>
          </div>
        </section>
      )}
      <p>
        An audit measures how right the corpus is. It draws unchecked words at random, and you give the right tag for
        each. Audit when you mean to stop: the result describes the corpus as it is at the draw.
      </p>
      <div className="row fields">
        <Select label="Sample" value={size} options={SIZES} onChange={setSize} />
        <button className="primary" disabled={!unchecked} onClick={() => void checking().startAudit(Number(size))}>
          Start an audit
        </button>
      </div>
      {failure && <Failure cause={failure} />}
      {unchecked === 0 && <p className="muted">Every word is checked, so there is nothing to sample.</p>}
    </div>
  );
}

export function Audit(): ReactNode {
  const audit = usePart('audit');
  if (!audit) return null;
  return audit.draw ? <Running draw={audit.draw} /> : <Start result={audit.result} />;
}
