import { useEffect, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { Action } from '../actions/action';
import '../actions/actions.css';
import { CommandPalette } from '../actions/CommandPalette';
import { KeyList } from '../actions/KeyList';
import { ACTIONS, runAction } from '../actions/list';
import { useActionList } from '../actions/store';
import { focusTable } from '../annotate/store';
import { keyNameOf } from '../ui/keyboard';

/** Whether a key pressed here belongs to the text being typed. */
function isTyping(target: Element): boolean {
  return !target.matches('[data-takes-shortcuts]') && target.closest('input:not([type=checkbox]), textarea') !== null;
}

/** The grid's own keys are its cursor's, but those with Ctrl work anywhere on its page. */
function actionFor(event: KeyboardEvent, isOnGridPage: boolean): Action | undefined {
  const [name, target] = [keyNameOf(event), event.target instanceof Element ? event.target : document.body];
  if (event.isComposing || event.defaultPrevented || target.closest('[role=dialog]')) return undefined;
  if (isTyping(target) && name !== 'Ctrl+K') return undefined;
  const action = ACTIONS.find(({ keys }) => keys?.includes(name));
  return action && ('run' in action || (isOnGridPage && name.startsWith('Ctrl+'))) ? action : undefined;
}

function close(): void {
  useActionList.setState({ open: undefined });
  focusTable();
}

/** The keys that work on every page, and the two lists of actions. */
export function KeysButton(): ReactNode {
  const [location, navigate] = useLocation();
  const open = useActionList((state) => state.open);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const action = actionFor(event, location.startsWith('/annotate'));
      if (!action) return;
      event.preventDefault();
      runAction(action, navigate);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [location, navigate]);
  return (
    <>
      <button className="quiet for-keyboard" onClick={() => useActionList.setState({ open: 'palette' })}>
        <kbd>Ctrl+K</kbd> actions
      </button>
      <button className="quiet for-keyboard" onClick={() => useActionList.setState({ open: 'keys' })}>
        <kbd>?</kbd> keys
      </button>
      {open === 'keys' && <KeyList onClose={close} />}
      {open === 'palette' && <CommandPalette onClose={close} />}
    </>
  );
}
