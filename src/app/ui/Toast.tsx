import type { ReactNode } from 'react';
import { create } from 'zustand';
import { messageOf } from './format';

const SHOWN_MS = 5000;

const useToast = create<{ message?: string; isError?: boolean }>(() => ({}));
let timer: ReturnType<typeof setTimeout> | undefined;

function dismiss(): void {
  useToast.setState({}, true);
}

export function toast(message: string): void {
  clearTimeout(timer);
  useToast.setState({ message, isError: false });
  timer = setTimeout(dismiss, SHOWN_MS);
}

/** An error stays until it is dismissed or replaced. */
export function toastError(error: unknown): void {
  clearTimeout(timer);
  useToast.setState({ message: messageOf(error), isError: true });
}

export function Toast(): ReactNode {
  const { message, isError } = useToast();
  return (
    <div aria-live="polite" data-react-aria-top-layer>
      {message && (
        <div className={isError ? 'toast error' : 'toast'}>
          <span>{message}</span>
          <button className="quiet" onMouseDown={(event) => event.preventDefault()} onClick={dismiss}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
