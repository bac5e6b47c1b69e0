import type { ClipboardEvent, ReactNode } from 'react';
import { TextArea } from './fields';
import { counted } from './format';

/** Laying out more than this in a text box would freeze the page, so a longer text is held and only its start shown. */
const MOST_EDITABLE = 20_000;
const SHOWN = 1500;

interface LongTextProps {
  label: string;
  hint?: string;
  value: string;
  onChange: (value: string) => void;
  rows?: number;
  autoFocus?: boolean;
}

export function LongText({ label, hint, value, onChange, rows = 10, autoFocus }: LongTextProps): ReactNode {
  const isHeld = value.length > MOST_EDITABLE;
  function onPaste(event: ClipboardEvent<HTMLTextAreaElement>): void {
    const { selectionStart, selectionEnd } = event.currentTarget;
    const pasted = event.clipboardData.getData('text/plain');
    const whole = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    if (isHeld || whole.length <= MOST_EDITABLE) return;
    event.preventDefault();
    onChange(whole);
  }
  return (
    <div className="stack tight">
      <TextArea
        label={label}
        hint={hint}
        rows={rows}
        autoFocus={autoFocus}
        readOnly={isHeld}
        value={isHeld ? `${value.slice(0, SHOWN)}…` : value}
        onPaste={onPaste}
        onChange={onChange}
      />
      {isHeld && (
        <div className="row">
          <small>All {counted(value.length, 'character')} are there; only the start is shown.</small>
          <button type="button" className="quiet" onClick={() => onChange('')}>
            Clear
          </button>
        </div>
      )}
    </div>
  );
}
