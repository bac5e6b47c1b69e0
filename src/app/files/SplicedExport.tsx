import type { ReactNode } from 'react';
import { NO_VALUE } from '../../formats/field/morphemes';
import type { ExportChoices } from '../../project/export';
import type { Text } from '../../project/text';
import { Check, Field } from '../ui/fields';
import { counted } from '../ui/format';
import { Notice } from '../ui/Notice';

interface SplicedExportProps {
  /** The texts to be exported. */
  texts: Text[];
  choices: ExportChoices;
  onChange: (change: Partial<ExportChoices>) => void;
}

/** What an export to ELAN or FieldWorks will do, and the choices that only they have. */
export function SplicedExport({ texts, choices, onChange }: SplicedExportProps): ReactNode {
  const { format, language = '', placeholderGloss = false } = choices;
  const files = [...new Set(texts.flatMap(({ source }) => (source?.format === format ? source.id : [])))];
  const others = texts.filter(({ source }) => source?.format !== format);
  return (
    <>
      {format === 'flextext' && others.length > 0 && (
        <Field
          label="Writing system"
          hint="The code of your language in FieldWorks, such as sw. Without one, qaa is written."
          value={language}
          onChange={(typed) => onChange({ language: typed })}
        />
      )}
      {format === 'flextext' && (
        <Check
          label={`Give the gloss ${NO_VALUE} to tagged words that have none`}
          hint="FieldWorks drops the tag of a word that has neither a gloss nor morphemes."
          checked={placeholderGloss}
          onChange={(checked) => onChange({ placeholderGloss: checked })}
        />
      )}
      {files.length > 0 && (
        <Notice>
          Your changes are written into a copy of the {files.length > 1 ? counted(files.length, 'file') : 'file'} that
          you imported. Everything else there stays as it was.
        </Notice>
      )}
      {files.length > 0 && others.length > 0 && (
        <Notice>
          {counted(others.length, 'other text')} will be written anew, and all will come in a zip archive.
        </Notice>
      )}
    </>
  );
}
