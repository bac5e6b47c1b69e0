import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Dialog } from '../ui/Dialog';
import type { Action } from './action';
import { shownQuestion } from './check-actions';
import { Keys } from './KeyList';
import { keysShown } from './keys';
import { ACTIONS, runAction } from './list';

/** The actions with every typed word in their label, those that start so first. */
function matching(actions: Action[], typed: string): Action[] {
  const wanted = typed.trim().toLowerCase();
  const starts = ({ label }: Action): number => Number(label.toLowerCase().startsWith(wanted));
  return actions
    .filter(({ label }) => wanted.split(/\s+/).every((word) => label.toLowerCase().includes(word)))
    .sort((first, second) => starts(second) - starts(first));
}

export function CommandPalette({ onClose }: { onClose: () => void }): ReactNode {
  const [location, navigate] = useLocation();
  const [typed, setTyped] = useState('');
  // Nothing is chosen at first, so that a stray Enter runs nothing.
  const [highlighted, setHighlighted] = useState(-1);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => void list.current?.children[highlighted]?.scrollIntoView({ block: 'nearest' }), [highlighted, typed]);
  const offered = ACTIONS.filter((action) =>
    'answer' in action ? shownQuestion.controls : 'run' in action || location.startsWith('/annotate'),
  );
  const actions = matching(offered, typed);

  function run(action: Action | undefined): void {
    if (!action) return;
    onClose();
    runAction(action, navigate);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter') run(actions[highlighted]);
    else if (event.key === 'ArrowDown') setHighlighted(highlighted + 1 < actions.length ? highlighted + 1 : 0);
    else if (event.key === 'ArrowUp') setHighlighted((highlighted > 0 ? highlighted : actions.length) - 1);
    else return;
    event.preventDefault();
  }
  return (
    <Dialog title="Actions" onClose={onClose}>
      <input
        role="combobox"
        aria-label="Find an action"
        aria-expanded
        aria-controls="actions"
        aria-activedescendant={actions[highlighted] && `action-${highlighted}`}
        placeholder="Type to find an action"
        autoComplete="off"
        autoFocus
        value={typed}
        onChange={({ target }) => (setTyped(target.value), setHighlighted(0))}
        onKeyDown={onKeyDown}
      />
      <ul id="actions" role="listbox" aria-label="Actions" className="action-list" ref={list}>
        {actions.map((action, at) => (
          <li
            key={action.label}
            id={`action-${at}`}
            role="option"
            className="option"
            aria-selected={at === highlighted}
            onClick={() => run(action)}
          >
            {action.label}{' '}
            <span>
              <Keys keys={keysShown(action).slice(0, 2)} />
            </span>
          </li>
        ))}
      </ul>
      {actions.length === 0 && <p className="muted">No action has those words.</p>}
    </Dialog>
  );
}
