import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Difference } from '../../project/merge';
import type { ListClash } from '../../project/their-lists';
import { useProject } from '../project/store';
import { digitOf } from '../ui/keyboard';
import { SideBySide, Versions } from '../ui/Versions';

interface SettleProps {
  differences: (Difference | ListClash)[];
  theirName: string;
  /** For each difference, whether theirs is taken; undefined while it is open. */
  choices: (boolean | undefined)[];
  onChoose: (at: number, takeTheirs: boolean) => void;
  onChooseRest: (takeTheirs: boolean) => void;
}

function Subject({ difference }: { difference: Difference | ListClash }): ReactNode {
  const texts = useProject((state) => state.texts);
  if (difference.kind === 'list') return `in “${difference.label}”: you each have your own version of this`;
  const { textId } = [...difference.mine, ...difference.theirs][0];
  return (
    <>
      in “<bdi>{texts.find(({ id }) => id === textId)?.name}</bdi>”:{' '}
      {difference.kind === 'words'
        ? 'the words, or the way they are split, differ'
        : 'you both worked on this sentence'}
    </>
  );
}

function Rows({ rows }: { rows: string[] }): ReactNode {
  if (rows.length === 0) return <p className="muted">Deleted.</p>;
  return rows.map((row, at) => (
    <p key={at} className="words" dir="auto">
      {row}
    </p>
  ));
}

/** One difference at a time, side by side. */
export function Settle({ differences, theirName, choices, onChoose, onChooseRest }: SettleProps): ReactNode {
  const [at, setAt] = useState(0);
  const difference = differences[at];
  const chosen = choices[at] === undefined ? undefined : Number(choices[at]);
  const theirTitle = theirName || 'Theirs';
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
          {at + 1} of {differences.length}, <Subject difference={difference} />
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
      {difference.kind === 'list' ? (
        <SideBySide
          sides={[
            ['Mine', <Rows key="mine" rows={difference.mine} />],
            [theirTitle, <Rows key="theirs" rows={difference.theirs} />],
          ]}
          chosen={chosen}
        />
      ) : (
        <Versions
          sides={[
            ['Mine', difference.mine],
            [theirTitle, difference.theirs],
          ]}
          chosen={chosen}
        />
      )}
    </section>
  );
}
