import type { Format, Match, Sample } from '../format';
import { detectCsvSeparator } from '../table/delimited';
import { writeCsv } from '../table/write-csv';
import { hasColumns, hasHeader, hasSentenceCells } from './shapes';

function detect({ text, lines, extension }: Sample): Match {
  const separator = detectCsvSeparator(text);
  if (extension === 'csv' || hasHeader(lines, separator)) return 'likely';
  return hasColumns(lines, separator) || hasSentenceCells(lines, separator) ? 'possible' : undefined;
}

export const csv: Format = {
  name: 'csv',
  label: 'CSV table',
  extensions: ['csv'],
  holds: ['tags', 'approval', 'other columns', 'layers'],
  detect,
  read: async (text, options) => (await import('../rows/read-table')).readTableCorpus({ format: 'csv', text }, options),
  write: async (sentences, options) =>
    writeCsv((await import('../rows/write-rows')).spreadsheetRows(sentences, options)),
};
