// A one-sheet workbook. The libraries for this take several times as long, and drop characters that XML forbids.
import { InputError } from '../../corpus/problem';
import { encode, encodePieces } from '../bytes/encode';
import { zipFiles } from '../bytes/zip';
import { escapeXml } from '../escape-markup';
import type { Cell } from '../table/write-csv';
import { figure } from '../wording';

const MAX_ROWS = 1_048_576;
/** Cell addresses are optional. Simple readers need them, but they would take a large sheet over our size limit. */
const MAX_ADDRESSED_ROWS = 300_000;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

function relationships(targets: [type: string, target: string][]): string {
  const items = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

// Style 1 is the Text format, under which retyping a cell does not turn it into a formula or a number either.
const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${CONTENT_TYPE}.sheet.main+xml"/>
    <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${CONTENT_TYPE}.worksheet+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${CONTENT_TYPE}.styles+xml"/>
    <Override PartName="/xl/sharedStrings.xml" ContentType="${CONTENT_TYPE}.sharedStrings+xml"/></Types>`,
  '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
  'xl/_rels/workbook.xml.rels': relationships([
    ['worksheet', 'worksheets/sheet1.xml'],
    ['styles', 'styles.xml'],
    ['sharedStrings', 'sharedStrings.xml'],
  ]),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}">
    <sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}>
    <fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="2"><xf numFmtId="0" xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/></cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

function escaped(text: string): string {
  const hexOf = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return escapeXml(text.replace(/_(?=x[\dA-Fa-f]{4})|[\p{Cc}\uFFFE\uFFFF]/gu, (character) => `_x${hexOf(character)}_`));
}

function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

/** Gathers the cells' texts in `strings`, each with its number. */
function* sheetXml(
  rows: Iterable<readonly Cell[]>,
  isAddressed: boolean,
  strings: Map<string, number>,
): Generator<string> {
  const cellXml = (cell: Cell, column: number, line: number): string => {
    const address = isAddressed ? ` r="${columnName(column)}${line}"` : '';
    if (typeof cell === 'number') return `<c${address}><v>${cell}</v></c>`;
    if (cell === '') return `<c${address} s="1"/>`;
    if (!strings.has(cell)) strings.set(cell, strings.size);
    return `<c${address} s="1" t="s"><v>${strings.get(cell)}</v></c>`;
  };
  yield `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>\n`;
  let line = 0;
  for (const row of rows) {
    if (++line === 1) yield `<cols><col min="1" max="${row.length}" width="18" customWidth="1"/></cols>\n<sheetData>`;
    const cells = row.map((cell, column) => cellXml(cell, column, line));
    yield `<row${isAddressed ? ` r="${line}"` : ''}>${cells.join('')}</row>`;
  }
  yield '</sheetData></worksheet>';
}

/** Strings become text cells, whatever they look like. The first row is a header, and stays in view. */
export function writeXlsx(rows: Iterable<readonly Cell[]>, rowCount: number): Uint8Array<ArrayBuffer> {
  if (rowCount > MAX_ROWS) {
    throw new InputError(`An Excel sheet holds ${figure(MAX_ROWS)} rows, too few for this: use CSV.`);
  }
  const strings = new Map<string, number>();
  const sheet = encodePieces(sheetXml(rows, rowCount <= MAX_ADDRESSED_ROWS, strings));
  const stringsXml = Array.from(strings.keys(), (text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  const parts = { ...FIXED_PARTS, 'xl/sharedStrings.xml': `<sst ${MAIN}>${stringsXml.join('')}</sst>` };
  return zipFiles([
    ...Object.entries(parts).map(([name, xml]) => [name, encode(DECLARATION + xml)] as const),
    ['xl/worksheets/sheet1.xml', sheet],
  ]);
}
