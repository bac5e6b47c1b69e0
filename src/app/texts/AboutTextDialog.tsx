import { useState, type ReactNode } from 'react';
import { TEXT_METADATA, type TextMetadata } from '../../project/metadata';
import type { Text } from '../../project/text';
import { usePart } from '../project/store';
import { Dialog } from '../ui/Dialog';
import { Field } from '../ui/fields';

interface AboutTextProps {
  text: Text;
  onSave: (metadata: TextMetadata) => void;
  onClose: () => void;
}

export function AboutTextDialog({ text, onSave, onClose }: AboutTextProps): ReactNode {
  const ofProject = usePart('metadata');
  const [metadata, setMetadata] = useState(text.metadata ?? {});
  function run(): void {
    onSave(metadata);
    onClose();
  }
  return (
    <Dialog title={`About “${text.name}”`} onClose={onClose} action={{ label: 'Save', run }}>
      <p className="muted">Fill in only what differs from the project as a whole.</p>
      {(Object.keys(TEXT_METADATA) as (keyof TextMetadata)[]).map((field, at) => (
        <Field
          key={field}
          label={TEXT_METADATA[field]}
          autoFocus={at === 0}
          placeholder={ofProject?.[field]}
          value={metadata[field] ?? ''}
          onChange={(value) => setMetadata({ ...metadata, [field]: value })}
        />
      ))}
    </Dialog>
  );
}
