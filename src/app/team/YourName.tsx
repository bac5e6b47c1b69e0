import { useState, type ReactNode } from 'react';
import { Field } from '../ui/fields';
import { recall, remember } from '../ui/preferences';

export function YourName(): ReactNode {
  const [name, setName] = useState(recall('annotator') ?? '');
  function change(typed: string): void {
    setName(typed);
    remember('annotator', typed.trim());
  }
  return (
    <Field
      label="Your name"
      hint="Stored with each sentence that you approve in this browser."
      value={name}
      onChange={change}
    />
  );
}
