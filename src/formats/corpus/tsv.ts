import type { Format, Match, Sample } from '../format';
import {
  areWordAndTagLines,
  detectTagSeparator,
  hasColumns,
  hasHeader,
  hasSentenceCells,
  hasTabColumns,
  hasTokenALine,
  withoutComments,
  wordsOf,
} from './shapes';
import { share } from './tag-shapes';

function detect({ text, lines, extension }: Sample): Match {
  if (extension === 'csv') return undefined;
  const isOneTabALine = share(lines, (line) => /^[^\t]+\t[^\t/]*$/.test(line)) > 0.9;
  // A separator inside the tags or lemmas of a table does not make its rows tagged sentences.
  const startsTagged = (): boolean =>
    detectTagSeparator(
      withoutComments(lines)
        .map((line) => line.trim().split('\t')[0])
        .join('\n'),
    ) !== undefined;
  if (hasTabColumns(lines) && (isOneTabALine || extension === 'tsv' || !startsTagged())) return 'likely';
  if (hasSentenceCells(lines, '\t') || hasSentenceCells(lines, '|||') || areWordAndTagLines(lines.map(wordsOf)))
    return 'likely';
  if (hasColumns(lines, /\s+/) || hasHeader(lines, /\s+/)) {
    const firsts = lines.map((line) => wordsOf(line)[0]);
    return share(firsts, (item) => /.[/\\_|]|\d/.test(item)) < 0.2 && !hasHeader(lines, /[,;]/) ? 'likely' : 'possible';
  }
  const isNamedSo =
    /^(tsv|tab)$/.test(extension) && share(lines, (line) => wordsOf(line).length <= 3 || line.includes('\t')) > 0.8;
  const hasCommaColumns = hasColumns(lines, /[,;]/);
  return isNamedSo || (hasTokenALine(text, lines) && !hasCommaColumns) ? 'possible' : undefined;
}

export const tsv: Format = {
  name: 'tsv',
  label: 'A word and its tag a line (TSV)',
  extensions: ['tsv', 'tab'],
  holds: ['tags', 'other columns', 'layers'],
  detect,
  read: async (text, options) => (await import('../rows/read-table')).readTableCorpus({ format: 'tsv', text }, options),
  write: async (sentences, options) => (await import('../rows/write-rows')).writeTsv(sentences, options),
};
