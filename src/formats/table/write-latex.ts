import { escapeLatex } from '../escape-markup';
import type { Cell } from './write-csv';

const FIGURE = /^[\d\s.,%±+−–—-]*$/;

/** A table that needs no package. The first row is the header, and columns of figures are set to the right. */
export function writeLatex([header = [], ...body]: readonly (readonly Cell[])[], caption?: string): string {
  const alignment = header.map((_, column) =>
    body.every((row) => FIGURE.test(String(row[column] ?? ''))) ? 'r' : 'l',
  );
  const lineOf = (row: readonly Cell[]): string => `${row.map(escapeLatex).join(' & ')} \\\\`;
  const tabular = [
    `\\begin{tabular}{${alignment.join('')}}`,
    '\\hline',
    lineOf(header),
    '\\hline',
    ...body.map(lineOf),
    '\\hline',
    '\\end{tabular}',
  ];
  const lines = caption
    ? ['\\begin{table}', '\\centering', `\\caption{${escapeLatex(caption)}}`, ...tabular, '\\end{table}']
    : tabular;
  return `${lines.join('\n')}\n`;
}
