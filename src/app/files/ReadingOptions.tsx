import type { ReactNode } from 'react';
import { FORMATS } from '../../formats/list';
import type { ColumnRole, Detected, ReadOptions } from '../../formats/types';
import { Check, including, Select, type Options } from '../ui/fields';
import { COLUMN_SEPARATORS, ENCODINGS, TAG_SEPARATORS } from './format-names';

const COLUMN_ROLES: Options<ColumnRole> = [
  ['word', 'Word'],
  ['tag', 'Tag'],
  ['sentence', 'Sentence number'],
  ['position', 'Word number'],
  ['approved', 'Approved or not'],
  ['universal', 'Universal tag'],
  ['other', 'Keep, unused'],
];

interface ReadingProps {
  /** Absent when the file could not be read as it was set. */
  detected?: Detected;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

/** How the file is read: what was detected, with each part open to change. */
export function ReadingOptions({ detected, options, onChange }: ReadingProps): ReactNode {
  const { format, encoding = '', separator, column, sheet, hasHeader } = { ...detected, ...options };
  const { columns, sheets = [] } = detected ?? {};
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
        {hasHeader !== undefined && (
          <Check label="Has a header row" checked={hasHeader} onChange={(checked) => reshape({ hasHeader: checked })} />
        )}
      </div>
      {columns && (
        <div className="row fields">
          {columns.map(({ header, examples }, at) => (
            <Select
              key={at}
              label={header || `Column ${at + 1}`}
              hint={examples.slice(0, 3).join(', ').slice(0, 28) || 'empty'}
              value={roles[at] ?? 'other'}
              options={COLUMN_ROLES}
              // Two columns that would have one role trade roles.
              onChange={(role) =>
                onChange({
                  ...options,
                  columns: roles.map((other, index) =>
                    index === at ? role : other === role && role !== 'other' ? roles[at] : other,
                  ),
                })
              }
            />
          ))}
        </div>
      )}
    </>
  );
}
