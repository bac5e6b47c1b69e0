import type { Format, Match, Sample } from '../format';
import { detectTagSeparator, hasColumns, hasHeader, hasTabColumns, share, wordsOf } from './shapes';

function detect({ text, lines, extension }: Sample): Match {
  if (extension === 'csv') return undefined;
  const isOneTabALine = share(lines, (line) => /^[^\t]+\t[^\t/]*$/.test(line)) > 0.9;
  if (hasTabColumns(lines) && (isOneTabALine || extension === 'tsv' || !detectTagSeparator(text))) return 'likely';
  if (hasColumns(lines, /\s+/) || hasHeader(lines, /\s+/)) return 'possible';
  const isNamedSo = /^(tsv|tab)$/.test(extension) && share(lines, (line) => wordsOf(line).length <= 3) > 0.8;
  return isNamedSo ? 'possible' : undefined;
}

export const tsv: Format = {
  name: 'tsv',
  label: 'A word and its tag a line (TSV)',
  extensions: ['tsv', 'tab'],
  holds: ['tags', 'other columns', 'layers'],
  detect,
  read: async (text, options) => (await import('./read-table')).readTableCorpus({ format: 'tsv', text }, options),
  write: async (sentences) => (await import('./write-rows')).writeTsv(sentences),
};
