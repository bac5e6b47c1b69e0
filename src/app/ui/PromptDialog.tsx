import { useState, type ReactNode } from 'react';
import { Dialog } from './Dialog';
import { Field } from './fields';

interface PromptProps {
  title: string;
  label: string;
  hint?: string;
  initial?: string;
  button: string;
  allowEmpty?: boolean;
  onSubmit: (value: string) => void | Promise<void>;
  onClose: () => void;
}

/** Asks for one line of text. */
export function PromptDialog(props: PromptProps): ReactNode {
  const [value, setValue] = useState(props.initial ?? '');
  async function run(): Promise<void> {
    await props.onSubmit(value.trim());
    props.onClose();
  }
  const disabled = !props.allowEmpty && value.trim() === '';
  return (
    <Dialog title={props.title} onClose={props.onClose} action={{ label: props.button, run, disabled }}>
      <Field label={props.label} hint={props.hint} value={value} onChange={setValue} autoFocus />
    </Dialog>
  );
}
