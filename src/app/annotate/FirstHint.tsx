import { useState, type ReactNode } from 'react';
import { recall, remember } from '../ui/preferences';
import { focusTable } from './store';

export function FirstHint(): ReactNode {
  const [isSeen, setSeen] = useState(recall('hint') === 'seen');
  if (isSeen) return null;
  function dismiss(): void {
    remember('hint', 'seen');
    setSeen(true);
    focusTable();
  }
  return (
    <div className="hint row">
      <span>
        <kbd>→</kbd> next doubtful word
      </span>
      <span>
        <kbd>2</kbd> take choice 2, or type a tag
      </span>
      <span>
        <kbd>Enter</kbd> approve the sentence
      </span>
      <span className="spacer" />
      <button className="quiet" onClick={dismiss}>
        Got it
      </button>
    </div>
  );
}
