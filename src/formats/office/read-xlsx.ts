import { getFormatFromId } from 'numfmt';
import { InputError, type Problem } from '../../corpus/problem';
import type { TableRow } from '../table/row';
import { quoted } from '../wording';
import { kindOfFormat, shownNumber, shownText } from './cell-text';
import { partName, visitXml, type OfficeParts } from './package';

export interface Sheet {
  name: string;
  rows: TableRow[];
  problems: Problem[];
}

interface Workbook {
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  from1904: boolean;
}

interface Cell {
  column: number;
  type?: string;
  style: number;
  value: string;
  formula: string;
}

const MAX_COLUMNS = 256;
/** Formats that stand for whatever the reader's computer is set to: the built-in dates, and the system's date and time. */
const LOCAL_FORMAT = /^m\/d\/yyyy|^\[\$-(?:F[48]00|x-sys)/i;

function unescaped(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function readStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let inText = false;
  let inPhoneticGuide = false;
  visitXml(part, {
    open(name) {
      if (name === 'si') strings.push('');
      if (name === 'rPh') inPhoneticGuide = true;
      inText = name === 't' && !inPhoneticGuide;
    },
    text(text) {
      if (inText) strings[strings.length - 1] += unescaped(text);
    },
    close(name) {
      inText = false;
      if (name === 'rPh') inPhoneticGuide = false;
    },
  });
  return strings;
}

function readFormats(part: Uint8Array | undefined): string[] {
  const custom = new Map<number, string | undefined>();
  const formats: string[] = [];
  let inCellStyles = false;
  visitXml(part, {
    open(name, attribute) {
      const id = Number(attribute('numFmtId') ?? 0);
      if (name === 'numFmt') custom.set(id, attribute('formatCode'));
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) formats.push(custom.get(id) || getFormatFromId(id) || 'General');
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + address.charCodeAt(at) - 64;
  return column - 1;
}

function displayed({ type = 'n', value, style }: Cell, { strings, formats, from1904 }: Workbook): string {
  if (value === '') return '';
  if (type === 'b') return /^(?:0|false)$/.test(value) ? 'FALSE' : 'TRUE';
  const pattern = formats[style] ?? 'General';
  if (type === 'n' || type === 'd') return shownNumber(value.trim(), pattern, { isIso: type === 'd', from1904 });
  return shownText(type === 's' ? (strings[Number(value)] ?? '') : unescaped(value), pattern);
}

function readSheet(name: string, part: Uint8Array | undefined, workbook: Workbook): Sheet {
  const sheet: Sheet = { name, rows: [], problems: [] };
  let row: TableRow = { line: 0, cells: [] };
  let cell: Cell = { column: -1, style: 0, value: '', formula: '' };
  let element = '';
  let hasLocalDate = false;
  let inPhoneticGuide = false;

  const endCell = (): void => {
    if (cell.formula !== '' && (cell.type === 'e' || cell.value === '')) {
      const message = `The spreadsheet took ${quoted(cell.formula)} for a formula: format that cell as text and retype it.`;
      sheet.problems.push({ line: row.line, message });
    }
    const text = displayed(cell, workbook);
    if (text === '') return;
    if (cell.column >= MAX_COLUMNS) throw new InputError(`The sheet has more than ${MAX_COLUMNS} columns.`, row.line);
    while (row.cells.length < cell.column) row.cells.push('');
    row.cells[cell.column] = text;
    const pattern = workbook.formats[cell.style] ?? '';
    if (!hasLocalDate && /^[nd]$/.test(cell.type ?? 'n') && LOCAL_FORMAT.test(pattern)) {
      hasLocalDate = true;
      const message = `${quoted(text)} is stored as a ${kindOfFormat(pattern)}, which each computer shows in its own way. To keep such cells as they were typed, format them as text and retype them.`;
      sheet.problems.push({ line: row.line, message });
    }
  };

  visitXml(part, {
    open(opened, attribute) {
      element = opened;
      if (opened === 'c') {
        const address = attribute('r');
        const column = address ? columnOf(address.toUpperCase()) : cell.column + 1;
        cell = { column, type: attribute('t'), style: Number(attribute('s') ?? 0), value: '', formula: '' };
      } else if (opened === 'row') {
        const line = Number(attribute('r') ?? row.line + 1);
        // Empty rows are left out of the file, but they end sentences.
        if (line > row.line + 1) sheet.rows.push({ line: line - 1, cells: [] });
        row = { line, cells: [] };
        cell.column = -1;
        sheet.rows.push(row);
      } else if (opened === 'rPh') inPhoneticGuide = true;
    },
    text(text) {
      if (element === 'v' || (element === 't' && !inPhoneticGuide)) cell.value += text;
      else if (element === 'f') cell.formula += text;
    },
    close(closed) {
      element = '';
      if (closed === 'c') endCell();
      else if (closed === 'rPh') inPhoneticGuide = false;
    },
  });
  return sheet;
}

/** The part that each of the workbook's relationships leads to, by its id and by its type. */
function relatedParts(parts: OfficeParts): Map<string | undefined, Uint8Array | undefined> {
  const related = new Map<string | undefined, Uint8Array | undefined>();
  visitXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open(_name, attribute) {
      const target = attribute('Target') ?? '';
      const path = target.startsWith('/') ? target : `xl/${target}`.replace('xl/../', '').replace('/./', '/');
      for (const key of [attribute('Id'), attribute('Type')?.split('/').at(-1)])
        related.set(key, parts.get(partName(path)));
    },
  });
  return related;
}

/** What holds text outside the cells. */
function unreadParts(parts: OfficeParts): Problem[] {
  const hasText = (pattern: RegExp): boolean =>
    [...parts].some(([name, part]) => pattern.test(name) && /<(?:\w+:)?t[ >]/.test(new TextDecoder().decode(part)));
  return [
    ...(hasText(/^xl\/comments/) ? [{ message: 'Skipped: the comments on cells.' }] : []),
    ...(hasText(/^xl\/drawings\/drawing/) ? [{ message: 'Skipped: text boxes.' }] : []),
  ];
}

/** The sheets that are not hidden, in order. Each has the problems of the whole workbook too. */
export function readSheets(parts: OfficeParts): Sheet[] {
  const related = relatedParts(parts);
  const workbook: Workbook = {
    strings: readStrings(related.get('sharedStrings') ?? parts.get('xl/sharedstrings.xml')),
    formats: readFormats(related.get('styles') ?? parts.get('xl/styles.xml')),
    from1904: false,
  };
  const sheets: Sheet[] = [];
  const problems = unreadParts(parts);
  visitXml(parts.get('xl/workbook.xml'), {
    open(element, attribute) {
      workbook.from1904 ||= /^(1|true)$/.test(attribute('date1904') ?? '');
      if (element !== 'sheet') return;
      const name = unescaped(attribute('name') ?? '');
      if (/hidden/i.test(attribute('state') ?? ''))
        problems.push({ message: `Skipped: the hidden sheet ${quoted(name)}.` });
      else sheets.push(readSheet(name, related.get(attribute(':id')), workbook));
    },
  });
  return sheets.map((sheet) => ({ ...sheet, problems: problems.concat(sheet.problems) }));
}
