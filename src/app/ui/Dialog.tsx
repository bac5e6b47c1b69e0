import { useEffect, useState, type ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { DialogJobs } from './dialog-jobs';
import { Notice } from './Notice';
import { messageOf } from './format';

interface DialogProps {
  title: string;
  /** Without it the dialog must be answered. */
  onClose?: () => void;
  /** The main button. It may throw to show a message and keep the dialog open. */
  action?: {
    label: string;
    run: () => void | Promise<void>;
    disabled?: boolean;
    dangerous?: boolean;
    focused?: boolean;
  };
  otherButtons?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ title, onClose, action, otherButtons, wide, children }: DialogProps): ReactNode {
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState(false);
  const [jobs] = useState(() => new Set<() => void>());
  function dismiss(): void {
    jobs.forEach((cancel) => cancel());
    onClose?.();
  }
  useEffect(() => {
    // A button that is disabled or removed while a job runs drops the focus, and the dialog then hears no keys.
    const onKeyDown = ({ key, target }: KeyboardEvent): void => {
      if (onClose && key === 'Escape' && target === document.body) dismiss();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
  async function submit(): Promise<void> {
    if (!action || action.disabled || busy) return;
    setBusy(true);
    setFailure(undefined);
    try {
      await action.run();
    } catch (error) {
      setFailure(messageOf(error));
    }
    setBusy(false);
  }
  return (
    <ModalOverlay className="overlay" isOpen onOpenChange={dismiss} isKeyboardDismissDisabled={!onClose}>
      <Modal className={wide ? 'modal wide' : 'modal'}>
        <AriaDialog>
          <form
            className="stack"
            onSubmit={(event) => {
              event.preventDefault();
              event.stopPropagation();
              void submit();
            }}
          >
            <Heading slot="title">{title}</Heading>
            <DialogJobs value={jobs}>{children}</DialogJobs>
            {failure && <Notice kind="error">{failure}</Notice>}
            <div className="row dialog-buttons">
              {otherButtons}
              {onClose && (
                <button type="button" onClick={dismiss}>
                  {action ? 'Cancel' : 'Close'}
                </button>
              )}
              {action && (
                <button
                  className={action.dangerous ? 'danger' : 'primary'}
                  disabled={action.disabled}
                  autoFocus={action.focused}
                >
                  {action.label}
                </button>
              )}
            </div>
          </form>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
