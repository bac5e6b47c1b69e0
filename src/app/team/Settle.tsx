import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Difference } from '../../project/merge';
import { useProject } from '../project/store';
import { digitOf } from '../ui/keyboard';
import { Versions } from '../ui/Versions';

interface SettleProps {
  differences: Difference[];
  theirName: string;
  /** For each difference, whether theirs is taken; undefined while it is open. */
  choices: (boolean | undefined)[];
  onChoose: (at: number, takeTheirs: boolean) => void;
  onChooseRest: (takeTheirs: boolean) => void;
}

/** One difference at a time, side by side. */
export function Settle({ differences, theirName, choices, onChoose, onChooseRest }: SettleProps): ReactNode {
  const [at, setAt] = useState(0);
  const { kind, mine, theirs } = differences[at];
  const { textId } = [...mine, ...theirs][0];
  const textName = useProject(({ texts }) => texts.find(({ id }) => id === textId)?.name);
  const step = (by: number): void => setAt(Math.max(0, Math.min(differences.length - 1, at + by)));
  function choose(takeTheirs: boolean): void {
    onChoose(at, takeTheirs);
    step(1);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const digit = digitOf(event);
    if (digit === 1 || digit === 2) choose(digit === 2);
    else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') step(event.key === 'ArrowLeft' ? -1 : 1);
  }
  return (
    <section className="stack" onKeyDown={onKeyDown}>
      <div className="row">
        <h3 aria-live="polite">
          {at + 1} of {differences.length}, in “<bdi>{textName}</bdi>”:{' '}
          {kind === 'words' ? 'the words, or the way they are split, differ' : 'you both worked on this sentence'}
        </h3>
        <button className="quiet" onClick={() => step(-1)}>
          <kbd>←</kbd> Previous
        </button>
        <button className="quiet" onClick={() => step(1)}>
          Next <kbd>→</kbd>
        </button>
      </div>
      <div className="row">
        <button autoFocus onClick={() => choose(false)}>
          <kbd>1</kbd> Keep mine
        </button>
        <button onClick={() => choose(true)}>
          <kbd>2</kbd> Take theirs
        </button>
        <span className="spacer" />
        <button className="quiet" onClick={() => onChooseRest(false)}>
          Mine for all the rest
        </button>
        <button className="quiet" onClick={() => onChooseRest(true)}>
          Theirs for all the rest
        </button>
      </div>
      <Versions
        sides={[
          ['Mine', mine],
          [theirName || 'Theirs', theirs],
        ]}
        chosen={choices[at] === undefined ? undefined : Number(choices[at])}
      />
    </section>
  );
}
