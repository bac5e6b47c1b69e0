// Spreadsheet libraries give a cell's value, but a linguist means what the cell shows: 007, 50% or 3-Mar.
import { format, getFormatFromId, isDateFormat } from 'numfmt';
import { InputError, type Problem } from '../../corpus/problem';
import type { TableRow } from '../table/row';
import { quoted } from '../wording';
import { visitXml, type Parts } from './package';

export interface Sheet {
  name: string;
  rows: TableRow[];
  problems: Problem[];
}

interface Workbook {
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  /** What to add to a date's serial number to count from 1900. */
  dateShift: number;
}

interface Cell {
  column: number;
  type?: string;
  style: number;
  value: string;
  formula: string;
}

const MAX_COLUMNS = 256;
const DAYS_FROM_1900_TO_1904 = 1462;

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

function displayed({ type, value, style }: Cell, workbook: Workbook): string {
  if (value === '') return '';
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type !== undefined && type !== 'n' && type !== 'd') return unescaped(value);
  const pattern = workbook.formats[style] ?? 'General';
  if (pattern === 'General' && /^\d+$/.test(value)) return value;
  try {
    if (type === 'd') return format(pattern, new Date(value.replace(/T[\d:.]+$/, '$&Z')), { ignoreTimezone: true });
    return format(pattern, Number(value) + (isDateFormat(pattern) ? workbook.dateShift : 0), { nbsp: false });
  } catch {
    return value;
  }
}

function readSheet(name: string, part: Uint8Array | undefined, workbook: Workbook): Sheet {
  const sheet: Sheet = { name, rows: [], problems: [] };
  let row: TableRow = { line: 0, cells: [] };
  let cell: Cell = { column: -1, style: 0, value: '', formula: '' };
  let element = '';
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
    row.cells.push(text);
  };

  visitXml(part, {
    open(opened, attribute) {
      element = opened;
      if (opened === 'c') {
        const address = attribute('r');
        const column = address ? columnOf(address) : cell.column + 1;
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

/** The sheets that are not hidden, in order. */
export function readSheets(parts: Parts): Sheet[] {
  const targets = new Map<string | undefined, string>();
  visitXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open(_name, attribute) {
      const target = attribute('Target') ?? '';
      targets.set(attribute('Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    },
  });
  const stringsPart = [...parts.keys()].find((name) => /^xl\/sharedStrings\.xml$/i.test(name));
  const workbook: Workbook = {
    strings: readStrings(parts.get(stringsPart ?? '')),
    formats: readFormats(parts.get('xl/styles.xml')),
    dateShift: 0,
  };
  const sheets: Sheet[] = [];
  visitXml(parts.get('xl/workbook.xml'), {
    open(name, attribute) {
      if (/^(1|true)$/.test(attribute('date1904') ?? '')) workbook.dateShift = DAYS_FROM_1900_TO_1904;
      if (name !== 'sheet' || /hidden/i.test(attribute('state') ?? '')) return;
      sheets.push(readSheet(attribute('name') ?? '', parts.get(targets.get(attribute(':id')) ?? ''), workbook));
    },
  });
  return sheets;
}
