import type { ReactNode } from 'react';
import { PROJECT_METADATA, type ProjectMetadata } from '../../project/metadata';
import { editPart } from '../project/edit-project';
import { usePart } from '../project/store';
import { SavedField } from '../ui/fields';

const HINTS: ProjectMetadata = {
  languageCode: 'ISO 639-3 or Glottolog, such as orm.',
  authors: 'Those who wrote or spoke the texts, and those who tagged them.',
  licence: 'Such as CC BY 4.0.',
};

export function MetadataFields(): ReactNode {
  const metadata = usePart('metadata');
  if (!metadata) return null;
  return (
    <section className="stack form-column">
      <p className="muted">
        For the README of an export and the sketch of the language. A text can have its own, under Texts › More.
      </p>
      {(Object.keys(PROJECT_METADATA) as (keyof ProjectMetadata)[]).map((field) => (
        <SavedField
          key={field}
          label={PROJECT_METADATA[field]}
          hint={HINTS[field]}
          value={metadata[field] ?? ''}
          onSave={(value) =>
            editPart(`change the ${PROJECT_METADATA[field].toLowerCase()}`, 'metadata', (old) => ({
              ...old,
              [field]: value,
            }))
          }
        />
      ))}
    </section>
  );
}
