import type { ReactNode } from 'react';
import { FORMATS } from '../../formats/list';
import type { Detected, ReadOptions } from '../../formats/types';
import { Check, including, Select } from '../ui/fields';
import { ColumnRoles } from './ColumnRoles';
import { EncodingGuesses } from './EncodingGuesses';
import { COLUMN_SEPARATORS, ENCODINGS, TAG_SEPARATORS } from './format-names';

interface ReadingProps {
  /** Absent when the file could not be read as it was set. */
  detected?: Detected;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

/** How the file is read: what was detected, with each part open to change. */
export function ReadingOptions({ detected, options, onChange }: ReadingProps): ReactNode {
  const { format, encoding = '', separator, column, sheet, hasHeader, sentenceBreaks } = { ...detected, ...options };
  const { columns, sheets = [], encodingGuesses } = detected ?? {};
  const roles = options.columns ?? columns?.map(({ role }) => role) ?? [];
  // A choice starts again from what does not depend on it.
  const { tags, mergeSimilarTags } = options;
  const kept = { tags, mergeSimilarTags, ...(options.encoding && { encoding }) };
  const reshape = (change: ReadOptions): void => {
    const reshaped = { ...options, ...change };
    delete reshaped.columns;
    onChange(reshaped);
  };
  return (
    <>
      <div className="row fields">
        <Select
          label="Format"
          value={format ?? ''}
          options={[['', 'Detect'], ...FORMATS.map(({ name, label }) => [name, label] as const)]}
          onChange={(chosen) => onChange(chosen ? { ...kept, format: chosen } : kept)}
        />
        {(encoding || !detected) && (
          <Select
            label={
              detected?.encodingGuessed && !options.encoding ? 'Encoding (a guess: check the letters)' : 'Encoding'
            }
            value={encoding}
            options={including(encoding, ENCODINGS)}
            onChange={(chosen) => onChange({ ...options, encoding: chosen || undefined })}
          />
        )}
        {separator !== undefined && (
          <Select
            label="Separator"
            value={separator}
            options={including(separator, format === 'slash' ? TAG_SEPARATORS : COLUMN_SEPARATORS)}
            onChange={(chosen) => reshape({ separator: chosen })}
          />
        )}
        {column && (
          <Select
            label="Tag column"
            value={column}
            options={[
              ['upos', 'UPOS'],
              ['xpos', 'XPOS'],
            ]}
            onChange={(chosen) => onChange({ ...options, column: chosen })}
          />
        )}
        {sheet !== undefined && sheets.length > 1 && (
          <Select
            label="Sheet"
            value={sheet}
            options={sheets.map((name) => [name, name])}
            onChange={(chosen) => reshape({ sheet: chosen })}
          />
        )}
        {detected?.sentenceBreaks && sentenceBreaks && (
          <Select
            label="Sentences end"
            value={sentenceBreaks}
            options={[
              ['marked', 'Where the file marks it'],
              ['punctuation', 'Also at final punctuation'],
            ]}
            onChange={(chosen) => onChange({ ...options, sentenceBreaks: chosen })}
          />
        )}
        {hasHeader !== undefined && (
          <Check label="Has a header row" checked={hasHeader} onChange={(checked) => reshape({ hasHeader: checked })} />
        )}
      </div>
      {encodingGuesses && (
        <EncodingGuesses
          guesses={encodingGuesses}
          chosen={encoding}
          onChoose={(chosen) => onChange({ ...options, encoding: chosen })}
        />
      )}
      {columns && columns.length > 1 && (
        <ColumnRoles
          columns={columns}
          roles={roles}
          onChange={(changed) => onChange({ ...options, columns: changed })}
        />
      )}
    </>
  );
}
