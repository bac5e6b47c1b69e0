import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { workspace } from '../project/store';
import { number } from '../ui/format';
import { inTurn } from './commands';
import { focusTable, useAnnotate } from './store';

/** Enter goes to the word's next use and Shift+Enter to the one before; Escape returns to the grid. */
export function FindWord(): ReactNode {
  const [text, setText] = useState('');
  const [outcome, setOutcome] = useState('');
  const input = useRef<HTMLInputElement>(null);
  const focusRequest = useAnnotate((state) => state.focusRequest);
  useEffect(() => {
    if (focusRequest?.field !== 'find') return;
    input.current?.focus();
    input.current?.select();
  }, [focusRequest]);

  async function find(step: 1 | -1): Promise<void> {
    const open = workspace();
    const { id: projectId, textId, cursor } = open.state;
    if (!cursor || text.trim() === '') return;
    const found = await open.runJob('read.nextUse', { projectId, textId, text, from: cursor, step });
    setOutcome(found ? `${number(found.number)} of ${number(found.total)}` : 'Not found');
    if (found) await open.navigation.reveal(found.id, found.at);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const step = event.shiftKey ? -1 : 1;
    if (event.key === 'Enter') inTurn(() => find(step));
    else if (event.key === 'Escape') inTurn(focusTable);
  }
  return (
    <div className="find-word" role="search">
      <input
        ref={input}
        aria-label="Find a word"
        placeholder="Find a word"
        dir="auto"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => (setText(target.value), setOutcome(''))}
        onKeyDown={onKeyDown}
        onBlur={() => {
          setOutcome('');
          if (focusRequest?.field === 'find') useAnnotate.setState({ focusRequest: undefined });
        }}
      />
      <small aria-live="polite">{outcome}</small>
    </div>
  );
}
