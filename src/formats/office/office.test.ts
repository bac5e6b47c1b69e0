import { strToU8, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { MAX_FILE_BYTES } from '../../corpus/limits';
import { notated, textFile } from '../../testing/files';
import { sentence } from '../../testing/notation';
import { readCorpus } from '../read';
import { writeCorpus } from '../write';
import { unpackOffice } from './package';
import { readSheets, type Sheet } from './read-xlsx';

/** The first column of a sheet whose cells are given as a number format, a value and a type. */
function shown(cells: [pattern: string, value: string | number, type?: string][], properties = ''): string[] {
  const formats = cells.map(([pattern], at) => `<numFmt numFmtId="${164 + at}" formatCode='${pattern}'/>`);
  const styles = cells.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  const rows = cells.map(([, value, type = 'n'], at) => `<row><c s="${at}" t="${type}"><v>${value}</v></c></row>`);
  const [sheet] = sheetsOf({
    'xl/styles.xml': `<styleSheet><numFmts>${formats.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/workbook.xml': `<workbook>${properties}<sheets><sheet name="A" r:id="a"/></sheets></workbook>`,
    'xl/a.xml': `<worksheet>${rows.join('')}</worksheet>`,
  });
  return sheet.rows.map((row) => row.cells[0]);
}

function sheetsOf(parts: Record<string, string | Uint8Array>): Sheet[] {
  const all = { 'xl/_rels/workbook.xml.rels': '<R><Relationship Id="a" Target="./A.xml"/></R>', ...parts };
  const files = Object.entries(all).map(([name, xml]) => [name, typeof xml === 'string' ? strToU8(xml) : xml]);
  return readSheets(unpackOffice(zipSync(Object.fromEntries(files))).parts);
}

it('refuses a CSV separator that the parser would replace', async () => {
  await expect(readCorpus(textFile('a"N\nb"V\n'), { format: 'csv', separator: '"' })).rejects.toThrow(
    /quotation mark or a line break/,
  );
});

describe('Excel', () => {
  it('reads cells as they are displayed, from the sheet that has the header', async () => {
    const words = [
      { value: 7, format: '000' },
      { value: 0.5, format: '0%' },
      { value: 3.5 },
      { value: new Date(Date.UTC(2020, 2, 3)), format: 'd-mmm' },
      { value: true },
    ];
    const data = [
      ['My corpus'],
      [],
      [null, 'POS', 'Word'],
      ...words.map((word) => [null, 'X ', word]),
      [],
      [null, 'N', 'b'],
    ];
    const sheets = [
      { sheet: 'Notes', data: [['read me']] },
      { sheet: 'Data', data },
    ];
    const file = { name: 'a.xlsx', bytes: await writeExcelFile(sheets).toBuffer() };
    const { sentences, detected } = await readCorpus(file);
    expect(notated(sentences)).toEqual(['007/X 50%/X 3.5/X 3-Mar/X TRUE/X', 'b/N']);
    expect(detected).toMatchObject({ format: 'xlsx', sheet: 'Data', sheets: ['Notes', 'Data'] });
    expect(notated((await readCorpus(file, { sheet: 'Notes' })).sentences)).toEqual(['read me']);
  });

  it.each(['', '<workbookPr date1904="1"/>'])('reads times and durations as they are shown, with %j', (properties) => {
    const cells: Parameters<typeof shown>[0] = [
      ['h:mm', 0.4375],
      ['[h]:mm:ss', 1.5],
      ['[mm]:ss', 0.0625],
      ['h:mm', -0.125],
      ['h:mm AM/PM', '14:05:00', 'd'],
      ['mm:ss.0', 'T00:01:26.4', 'd'],
      ['[h]:mm', 'PT36H15M', 'd'],
      ['d-mmm h:mm', '2021-06-09T23:30:00Z', 'd'],
      ['"-"@', 'ni', 'str'],
    ];
    expect(shown(cells, properties)).toEqual([
      '10:30',
      '36:00:00',
      '90:00',
      '-3:00',
      '2:05 PM',
      '01:26.4',
      '36:15',
      '9-Jun 23:30',
      '-ni',
    ]);
    expect(shown([['yyyy', 400]], properties)).toEqual([properties ? '1905' : '1901']);
  });

  it('reads any legal XML, and names what it skips or cannot know', () => {
    const cells = '<c r = "B1" t="str"><v>b = "2"</v></c><c r="A1" s="0"><v>44000</v></c>';
    const [sheet] = sheetsOf({
      'xl/workbook.xml': '<workbook><sheet name="A" r:id="a"/><sheet name="Old" state="hidden"/></workbook>',
      'xl/styles.xml': '<s><cellXfs><xf numFmtId="14"/></cellXfs></s>',
      'xl/a.xml': Buffer.from(`\uFEFF<worksheet><row>${cells}</row></worksheet>`, 'utf16le'),
      'xl/comments1.xml': '<comments><t>Sure?</t></comments>',
    });
    expect(sheet.rows[0].cells).toEqual(['6/18/2020', 'b = "2"']);
    expect(sheet.problems.map(({ message }) => message).join()).toMatch(
      /comments.*hidden sheet "Old".*stored as a date/,
    );
  });

  it('writes text cells that another reader agrees on', async () => {
    const { bytes } = await writeCorpus([sentence('=SUM(A1)/X 007/<N>')], { format: 'xlsx' });
    expect(await readSheet(Buffer.from(bytes))).toEqual([
      ['sentence', 'word', 'tag'],
      [1, '=SUM(A1)', 'X'],
      [1, '007', '<N>'],
    ]);
  });

  it('refuses a file in which one letter has changed', async () => {
    const bytes = zipSync(
      { 'word/document.xml': strToU8('<document><p><r><t>Quite so.</t></r></p></document>') },
      { level: 0 },
    );
    expect((await readCorpus({ name: 'a.docx', bytes })).sentences[0].tokens[0].form).toBe('Quite');
    bytes[Buffer.from(bytes).indexOf('Quite')]++;
    await expect(readCorpus({ name: 'a.docx', bytes })).rejects.toThrow('damaged');
  });

  it('refuses a file that unpacks past the limit', async () => {
    const bytes = zipSync({ 'xl/workbook.xml': new Uint8Array(MAX_FILE_BYTES + 1) }, { level: 1 });
    await expect(readCorpus({ name: 'a.xlsx', bytes })).rejects.toThrow(/Unpacked.*100 MB/);
  });
});
