import type { Cell } from './write-csv';

const SPELLED_OUT = new Map([
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
  ['±', '$\\pm$'],
  // After a row's closing `\\`, these two would be taken for its options.
  ['[', '{[}'],
  ['*', '{*}'],
]);
const FIGURE = /^[\d\s.,%±+−–—-]*$/;

function escaped(cell: Cell): string {
  return String(cell)
    .replace(/\s+/g, ' ')
    .replace(/[\\~^<>|±[*&%$#_{}]/g, (character) => SPELLED_OUT.get(character) ?? `\\${character}`);
}

/** A table that needs no package. The first row is the header, and columns of figures are set to the right. */
export function writeLatex([header = [], ...body]: readonly (readonly Cell[])[], caption?: string): string {
  const alignment = header.map((_, column) =>
    body.every((row) => FIGURE.test(String(row[column] ?? ''))) ? 'r' : 'l',
  );
  const lineOf = (row: readonly Cell[]): string => `${row.map(escaped).join(' & ')} \\\\`;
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
    ? ['\\begin{table}', '\\centering', `\\caption{${escaped(caption)}}`, ...tabular, '\\end{table}']
    : tabular;
  return `${lines.join('\n')}\n`;
}
