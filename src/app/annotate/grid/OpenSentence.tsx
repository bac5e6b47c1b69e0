import { memo, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { directionOf } from '../../../corpus/direction';
import { formsOf } from '../../../corpus/sentence';
import type { StoredSentence } from '../../../project/stored-sentence';
import { isDecided } from '../../../workspace/shown';
import type { Cursor } from '../../../workspace/state';
import { useProject, workspace } from '../../project/store';
import { number } from '../../ui/format';
import { moveByPointer } from '../commands';
import { useLayout } from '../layout';
import { useShownWords } from '../use-shown-words';
import { SentenceHead } from './SentenceHead';
import { STRETCH } from './SentenceLine';
import { WordGrid } from './WordGrid';

function OtherStretches({ sentence, start }: { sentence: StoredSentence; start: number }): ReactNode {
  const { id, tokens } = sentence;
  const end = Math.min(start + STRETCH, tokens.length);
  return (
    <div role="row" className="stretches">
      <div role="gridcell" className="row">
        Words {number(start + 1)} to {number(end)} of {number(tokens.length)}
        <button className="quiet" tabIndex={-1} disabled={start === 0} onClick={() => moveByPointer(id, start - 1)}>
          Earlier words
        </button>
        <button className="quiet" tabIndex={-1} disabled={end === tokens.length} onClick={() => moveByPointer(id, end)}>
          Later words
        </button>
      </div>
    </div>
  );
}

interface OpenSentenceProps {
  sentence: StoredSentence;
  /** Without one, only the words are drawn, out of sight, so that the sentence opens at once when its turn comes. */
  cursor?: Cursor;
}

/** The sentence under the cursor, or the next to do. */
export const OpenSentence = memo(function OpenSentence({ sentence, cursor }: OpenSentenceProps): ReactNode {
  const { words: all, entry } = useShownWords(sentence);
  const blind = useProject((state) => state.parts.blind);
  const layout = useLayout();
  const { id, tokens } = sentence;
  const isOpen = cursor !== undefined;
  const at = Math.min(cursor?.at ?? 0, tokens.length - 1);
  const start = at - (at % STRETCH);
  const words = useMemo(() => all.slice(start, start + STRETCH), [all, start]);
  useLayoutEffect(() => void (isOpen && workspace().screen.record(id, entry)), [id, entry, isOpen]);
  const direction = useMemo(() => directionOf(formsOf(sentence)), [sentence]);
  const hasSuggestions = entry !== undefined || blind;
  const isReady = hasSuggestions || all.every(({ values }) => Object.values(values).every(isDecided));
  return (
    <div
      className={isOpen ? 'open-sentence' : 'out-of-sight'}
      aria-hidden={!isOpen || undefined}
      data-layout={layout}
      data-suggested={(isOpen && hasSuggestions) || undefined}
    >
      {isOpen && <SentenceHead sentence={sentence} words={words} at={at} direction={direction} isReady={isReady} />}
      <WordGrid sentence={sentence} words={words} cursor={cursor && { ...cursor, at }} direction={direction} />
      {isOpen && tokens.length > STRETCH && <OtherStretches sentence={sentence} start={start} />}
    </div>
  );
});
