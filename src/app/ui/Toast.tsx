import { useEffect, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { create } from 'zustand';
import { messageOf } from './format';

const SHOWN_MS = 5000;

const useToast = create<{ message?: string; isError?: boolean; page?: string }>(() => ({}));
let timer: ReturnType<typeof setTimeout> | undefined;

function dismiss(): void {
  useToast.setState({}, true);
}

/** The address without the tab or the word: `#/p/id/texts`. */
function currentPage(): string {
  return location.hash.split('/', 4).join('/');
}

/** It goes after a few seconds, or when the page that it was shown on is left. */
export function toast(message: string): void {
  clearTimeout(timer);
  useToast.setState({ message, isError: false, page: currentPage() });
  timer = setTimeout(dismiss, SHOWN_MS);
}

/** An error stays until it is dismissed or replaced. */
export function toastError(error: unknown): void {
  clearTimeout(timer);
  useToast.setState({ message: messageOf(error), isError: true, page: undefined });
}

export function Toast(): ReactNode {
  const { message, isError, page } = useToast();
  const [path] = useLocation();
  useEffect(() => {
    if (page !== undefined && page !== currentPage()) dismiss();
  }, [page, path]);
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
