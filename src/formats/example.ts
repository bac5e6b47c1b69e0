// A sentence as a numbered, aligned example for a paper.
import { directionOf } from '../corpus/direction';
import { escapeHtml, escapeLatex } from './escape-markup';
import { singleSpaced } from './spacing';

export interface Example {
  number: string;
  /** The words, and then each line beneath them. All have a cell for every word. */
  lines: string[][];
  translation: string;
  /** Where it comes from, set after the translation. */
  source: string;
}

/** In letters. Neither Word nor plain text wraps a table, so a long sentence is set in several blocks. */
const LINE_WIDTH = 72;
/** The most lines that gb4e aligns. */
export const LATEX_LINES = 3;

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303F\uFF01-\uFF60]/gu;

function widthOf(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '..')].length;
}

/** Runs of columns that fit the line. A column is a word and what stands beneath it. */
function blocksOf(lines: string[][]): { cells: string[]; width: number }[][] {
  const blocks: { cells: string[]; width: number }[][] = [];
  let used = Infinity;
  lines[0].forEach((_, at) => {
    const cells = lines.map((line) => singleSpaced(line[at]));
    const width = Math.max(...cells.map(widthOf)) + 2;
    if (used + width > LINE_WIDTH) {
      blocks.push([]);
      used = 0;
    }
    blocks[blocks.length - 1].push({ cells, width });
    used += width;
  });
  return blocks;
}

function lastLine({ translation, source }: Example): string {
  return singleSpaced(`${translation && `‘${translation}’`} ${source && `(${source})`}`);
}

/** Aligned when it is shown in a font whose letters are all as wide. */
export function exampleAsText(example: Example): string {
  const label = `(${example.number}) `;
  const margin = ' '.repeat(widthOf(label));
  const blocks = blocksOf(example.lines).map((block, index) => {
    const rows = example.lines.map((_, row) => {
      const cells = block.map(({ cells, width }) => cells[row] + ' '.repeat(width - widthOf(cells[row])));
      return ((index + row === 0 ? label : margin) + cells.join('')).trimEnd();
    });
    return rows.join('\n');
  });
  const last = lastLine(example);
  return `${blocks.join('\n\n')}${last && `\n${margin}${last}`}\n`;
}

/** Tables without borders, which Word and LibreOffice paste as tables. */
export function exampleAsHtml(example: Example): string {
  const table = (rows: string[], direction: string): string =>
    `<table dir="${direction}" border="0" cellspacing="0" cellpadding="2">${rows.join('')}</table>`;
  const row = (label: string, cells: string[]): string =>
    `<tr><td width="40">${escapeHtml(label)}</td>${cells.map((cell) => `<td nowrap>${cell}</td>`).join('')}</tr>`;
  const tables = blocksOf(example.lines).map((block, index) => {
    const rows = example.lines.map((_, line) =>
      row(
        index + line === 0 ? `(${example.number})` : '',
        block.map(({ cells }) =>
          line === 0 ? `<i>${escapeHtml(cells[0])}</i>&nbsp;` : `${escapeHtml(cells[line])}&nbsp;`,
        ),
      ),
    );
    return table(rows, directionOf(example.lines[0]));
  });
  const last = lastLine(example);
  const translation = last && table([`<tr><td width="40"></td><td>${escapeHtml(last)}</td></tr>`], 'ltr');
  // Word would join tables that touch into one, with the same column widths.
  return `<meta charset="utf-8">${tables.join('<br>')}${translation}`;
}

/** For the gb4e package, which numbers the example itself. Lines beyond its third share that one. */
export function exampleAsLatex(example: Example): string {
  const [shared, ...rest] = example.lines.slice(LATEX_LINES - 1);
  const third = shared?.map((cell, at) => [cell, ...rest.map((line) => line[at])].filter(Boolean).join(' '));
  const lines = [...example.lines.slice(0, LATEX_LINES - 1), ...(third ? [third] : [])];
  const cellOf = (cell: string): string => {
    const escaped = escapeLatex(singleSpaced(cell));
    return /^[\p{L}\p{N}][^\s\\]*$/u.test(escaped) ? escaped : `{${escaped}}`;
  };
  const [words, ...others] = lines.map((line) => line.map(cellOf).join(' '));
  const body =
    others.length === 0
      ? [`{}${words}`]
      : [`\\g${'l'.repeat(lines.length)} ${words}\\\\`, ...others.map((line) => `${line}\\\\`)];
  const last = escapeLatex(lastLine(example));
  return ['\\begin{exe}', '\\ex', ...body, ...(last ? [`\\glt ${last}`] : []), '\\end{exe}', ''].join('\n');
}
