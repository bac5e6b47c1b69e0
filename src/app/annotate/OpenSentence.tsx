import { Fragment, useLayoutEffect, useMemo, useRef, useState, type ReactNode, type RefObject } from 'react';
import { directionOf } from '../../corpus/direction';
import { formsOf } from '../../corpus/sentence';
import type { StoredSentence } from '../../project/stored-sentence';
import { dateAndTime } from '../ui/format';
import { toast } from '../ui/Toast';
import { SentenceNumber, stretchAround } from './SentenceLine';
import { clickToken, TOKEN_ROW_PX, TokenRow } from './TokenRow';
import { Translation } from './Translation';
import { approveAndGoOn, reopen } from '../../workspace/commands';
import { shownTag, usableEntry, type Shown } from '../../workspace/shown';
import { useProject } from '../project/store';
import { performAndFocus } from './commands';
import { useAnnotate } from './store';

/** Rows are drawn in blocks, so that scrolling redraws seldom. */
const BLOCK = 4;
/** The bars above the table and the sentence's own head hide any row that is higher in the window than this. */
const ROWS_START_PX = 150;

/** The positions of the token rows that are within the window, or nearly. */
function useVisibleRows(body: RefObject<HTMLElement | null>, count: number, cursorAt: number): number[] {
  const [first, setFirst] = useState(0);
  useLayoutEffect(() => {
    function measure(): void {
      const hidden = (ROWS_START_PX - (body.current?.getBoundingClientRect().top ?? 0)) / TOKEN_ROW_PX;
      setFirst(Math.max(0, Math.floor(hidden / BLOCK) * BLOCK));
    }
    addEventListener('scroll', measure, { capture: true, passive: true });
    return () => removeEventListener('scroll', measure, { capture: true });
  }, [body]);
  const last = Math.min(count, first + Math.ceil((innerHeight - ROWS_START_PX) / TOKEN_ROW_PX) + BLOCK);
  const rows = Array.from({ length: Math.max(0, last - first) }, (_, offset) => first + offset);
  // The cursor's row holds the focus, so it stays wherever the table is scrolled to.
  if (cursorAt < first) return [cursorAt, ...rows];
  return cursorAt >= last ? [...rows, cursorAt] : rows;
}

function RunningText({ sentence, at, shown }: { sentence: StoredSentence; at: number; shown: Shown[] }): ReactNode {
  return (
    <p className="words running" dir={directionOf(formsOf(sentence))}>
      {stretchAround(sentence, at).map((position) => (
        <Fragment key={position}>
          <span
            className={position === at ? 'here' : shown[position].doubtful ? 'doubtful' : undefined}
            onClick={() => clickToken({ id: sentence.id, at: position })}
          >
            {sentence.tokens[position].form}
          </span>
          {sentence.tokens[position].after}
        </Fragment>
      ))}
    </p>
  );
}

function clickApprove(): void {
  if (useAnnotate.getState().draft) return toast('You are typing a tag. Enter sets it, and Escape drops it.');
  useAnnotate.setState({ draft: undefined });
  performAndFocus(approveAndGoOn);
}

function ApprovalButton({ sentence }: { sentence: StoredSentence }): ReactNode {
  const { approved, approval } = sentence;
  if (!approved) {
    return (
      <button className="primary" tabIndex={-1} onMouseDown={(event) => event.preventDefault()} onClick={clickApprove}>
        Approve
      </button>
    );
  }
  return (
    <>
      <span className="set-mark" title={approval && dateAndTime(approval.at)}>
        ✓ approved{approval?.by && ` by ${approval.by}`}
      </span>
      <button tabIndex={-1} onClick={() => performAndFocus(reopen)}>
        Reopen
      </button>
    </>
  );
}

/** The sentence under the cursor, with a row for each token. */
export function OpenSentence({ sentence, at }: { sentence: StoredSentence; at: number }): ReactNode {
  const entry = useProject((state) => usableEntry(state, sentence));
  const blind = useProject(({ parts }) => parts.blind);
  const body = useRef<HTMLDivElement>(null);
  const { id, tokens } = sentence;
  const shown = useMemo(
    () => sentence.tokens.map((_, position) => shownTag(sentence, position, entry, blind)),
    [sentence, entry, blind],
  );
  const positions = useVisibleRows(body, tokens.length, at);
  return (
    <div className="open-sentence">
      <div className="open-head">
        <div role="row" className="sentence-line">
          <SentenceNumber id={id} />
          <div role="gridcell">
            <RunningText sentence={sentence} at={at} shown={shown} />
            {sentence.translation && (
              <Translation translation={sentence.translation} linked={tokens[at].link?.source} />
            )}
            {sentence.note && (
              <p className="note" dir="auto">
                Note: {sentence.note}
              </p>
            )}
          </div>
          <div role="gridcell" className="state">
            <ApprovalButton sentence={sentence} />
            {sentence.flagged && <span className="mark">⚑ flag</span>}
          </div>
        </div>
        <div role="row" className="token-row head">
          {['Word', 'Tag', 'Other choices', 'Confidence'].map((title) => (
            <div role="columnheader" key={title}>
              {title}
            </div>
          ))}
        </div>
      </div>
      <div className="virtual" ref={body} style={{ height: tokens.length * TOKEN_ROW_PX }}>
        {positions.map((position) => (
          <TokenRow
            key={position}
            id={id}
            at={position}
            token={tokens[position]}
            shown={shown[position]}
            isCurrent={position === at}
          />
        ))}
      </div>
    </div>
  );
}
