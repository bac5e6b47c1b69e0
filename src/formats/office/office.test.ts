import { strToU8, zipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { MAX_FILE_BYTES } from '../../corpus/limits';
import { notated } from '../../testing/files';
import { sentence } from '../../testing/notation';
import { readCorpus } from '../read';
import type { InputFile } from '../types';
import { writeCorpus } from '../write';

function wordDocument(body: string): InputFile {
  const xml = `<w:document xmlns:w="w"><w:body>${body}</w:body></w:document>`;
  return { name: 'a.docx', bytes: zipSync({ 'word/document.xml': strToU8(xml) }) };
}

const run = (text: string): string => `<w:r><w:t>${text}</w:t></w:r>`;
const paragraph = (text: string): string => `<w:p>${run(text)}</w:p>`;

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

  it('writes text cells that another reader agrees on', async () => {
    const { bytes } = await writeCorpus([sentence('=SUM(A1)/X 007/<N>')], { format: 'xlsx' });
    expect(await readSheet(Buffer.from(bytes))).toEqual([
      ['sentence', 'word', 'tag'],
      [1, '=SUM(A1)', 'X'],
      [1, '007', '<N>'],
    ]);
  });

  it('refuses a file that unpacks past the limit', async () => {
    const bytes = zipSync({ 'xl/workbook.xml': new Uint8Array(MAX_FILE_BYTES + 1) }, { level: 1 });
    await expect(readCorpus({ name: 'a.xlsx', bytes })).rejects.toThrow(/Unpacked.*100 MB/);
  });
});

describe('Word', () => {
  it('reads paragraphs, line breaks and tracked changes', async () => {
    const changed = `<w:del>${run('old')}</w:del><w:ins>${run('&#x1E900; &amp; new.')}</w:ins>`;
    const body = `${paragraph('A title')}<w:p>${run('On')}${run('e')}<w:r><w:br/></w:r>${changed}</w:p>`;
    const { sentences, detected } = await readCorpus(wordDocument(body));
    expect(notated(sentences)).toEqual(['A title', 'One 𞤀 & new .']);
    expect(detected.format).toBe('docx');
  });

  it('reads a tagged corpus or a table typed into a document', async () => {
    const row = (...cells: string[]): string =>
      `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`;
    for (const body of [paragraph('a/N b/V'), `<w:tbl>${row('a', 'N')}${row('b', 'V')}</w:tbl>`]) {
      expect(notated((await readCorpus(wordDocument(body))).sentences)).toEqual(['a/N b/V']);
    }
  });
});
