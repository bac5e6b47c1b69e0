import { useState, type ReactNode } from 'react';
import { totalCounts } from '../../project/text';
import { usableEntry } from '../../workspace/shown';
import { openSentenceOf, type WorkspaceState } from '../../workspace/state';
import { useProject } from '../project/store';
import { recall, remember } from '../ui/preferences';
import { useLayout } from './layout';
import { focusTable } from './store';

/** Nothing is approved, and the tagger has no corpus from elsewhere either. */
function isBeginning(state: WorkspaceState): boolean {
  const sentence = openSentenceOf(state);
  const learned = (sentence && usableEntry(state, sentence)?.learnedTokens) ?? 0;
  const hasDrafts = sentence?.tokens.some(({ origin }) => origin === 'draft' || origin === 'projected');
  return totalCounts(state.texts).approvedTokens === 0 && !hasDrafts && learned <= (sentence?.tokens.length ?? 0);
}

export function FirstHint(): ReactNode {
  const [isSeen, setSeen] = useState(recall('hint') === 'seen');
  const isFirst = useProject(isBeginning);
  const hasLayers = useProject((state) => state.parts.layers.length > 0);
  const layout = useLayout();
  if (isSeen) return null;
  function dismiss(): void {
    remember('hint', 'seen');
    setSeen(true);
    focusTable();
  }
  return (
    <div className="hint row">
      {isFirst ? (
        <span>
          Nothing is learned yet. Type the start of each word’s tag and press <kbd>Enter</kbd>, then approve the
          sentence.
        </span>
      ) : (
        <>
          <span>
            <kbd>{layout === 'table' ? '→' : '↓'}</kbd> next doubtful word
          </span>
          <span>
            <kbd>2</kbd> take choice 2, or type
          </span>
          <span>
            <kbd>Enter</kbd> approve the sentence
          </span>
        </>
      )}
      {hasLayers && (
        <span>
          <kbd>Tab</kbd> next layer
        </span>
      )}
      <span className="spacer" />
      <button className="quiet" onClick={dismiss}>
        Got it
      </button>
    </div>
  );
}
