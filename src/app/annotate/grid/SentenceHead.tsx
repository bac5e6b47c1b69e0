import { Fragment, useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { isComplete } from '../../../corpus/decisions';
import type { StoredSentence } from '../../../project/stored-sentence';
import { approveAndGoOn } from '../../../workspace/approval';
import { reopenSentence } from '../../../workspace/commands';
import type { ShownWord } from '../../../workspace/shown';
import { useProject } from '../../project/store';
import { dateAndTime } from '../../ui/format';
import { toast } from '../../ui/Toast';
import { moveByPointer, onSingleClick, performAndFocus } from '../commands';
import { setDraft, useAnnotate } from '../store';
import { SentenceNumber } from './SentenceLine';
import { Translation } from './Translation';

interface HeadProps {
  sentence: StoredSentence;
  words: ShownWord[];
  at: number;
  direction: 'ltr' | 'rtl';
}

function RunningText({ sentence, words, at, direction }: HeadProps): ReactNode {
  const text = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    const [box, word] = [text.current, text.current?.querySelector<HTMLElement>('.here')];
    if (!box || !word) return;
    box.scrollTop = Math.min(
      word.offsetTop,
      Math.max(box.scrollTop, word.offsetTop + word.offsetHeight - box.clientHeight),
    );
  }, [at, words]);
  return (
    <p className="words running" dir={direction} ref={text}>
      {words.map(({ at: position, token }) => (
        <Fragment key={position}>
          <span className={position === at ? 'here' : undefined} onClick={() => moveByPointer(sentence.id, position)}>
            {token.form}
          </span>
          {token.after}
        </Fragment>
      ))}
    </p>
  );
}

function clickApprove({ timeStamp }: MouseEvent): void {
  if (useAnnotate.getState().draft) return toast('You are typing. Enter sets the value, and Escape drops it.');
  setDraft(undefined);
  performAndFocus(approveAndGoOn({ time: timeStamp }));
}

function Approval({ sentence, isReady }: { sentence: StoredSentence; isReady: boolean }): ReactNode {
  const layers = useProject((state) => state.parts.layers);
  const { approved, approval } = sentence;
  if (isComplete(sentence, layers)) {
    return (
      <>
        <span className="set-mark" title={approval && dateAndTime(approval.at)}>
          ✓ approved{approval?.by && ` by ${approval.by}`}
        </span>
        <button tabIndex={-1} onClick={onSingleClick(() => performAndFocus(reopenSentence))}>
          Reopen
        </button>
      </>
    );
  }
  return (
    <>
      <button
        className="primary"
        tabIndex={-1}
        aria-disabled={!isReady}
        onMouseDown={(event) => event.preventDefault()}
        onClick={onSingleClick(clickApprove)}
      >
        Approve
      </button>
      {approved && <span className="set-mark">✓ tags</span>}
    </>
  );
}

/** The open sentence as running text, with what its file says of it, and its Approve button. */
export function SentenceHead({ isReady, ...props }: HeadProps & { isReady: boolean }): ReactNode {
  const { sentence, at } = props;
  const { id, reference, speaker, freeTranslation, translation, note, flagged, tokens } = sentence;
  const lettersOf = (text = ''): string => text.replace(/[^\p{L}]/gu, '');
  const isShownAsWords = translation && lettersOf(translation.forms.join('')) === lettersOf(freeTranslation);
  return (
    <div role="row" className="sentence-line open-head">
      <SentenceNumber id={id} />
      <div role="gridcell" className="sentence-text">
        {(reference || speaker) && (
          <p className="source">
            {reference && (
              <>
                Reference <bdi>{reference}</bdi>
              </>
            )}
            {reference && speaker && ' · '}
            {speaker && (
              <>
                Speaker <bdi>{speaker}</bdi>
              </>
            )}
          </p>
        )}
        <RunningText {...props} />
        {freeTranslation && !isShownAsWords && (
          <p className="free-translation" dir="auto">
            {freeTranslation}
          </p>
        )}
        {translation && <Translation translation={translation} linked={tokens[at].link?.source} />}
        {note && (
          <p className="note" dir="auto">
            Note: {note}
          </p>
        )}
      </div>
      <div role="gridcell" className="state">
        <Approval sentence={sentence} isReady={isReady} />
        {flagged && <span className="mark">⚑ flag</span>}
      </div>
    </div>
  );
}
