import { InputError } from '../../corpus/problem';
import { countTokens } from '../../corpus/sentence';
import type { Format } from '../format';

export const xlsx: Format = {
  name: 'xlsx',
  label: 'Excel workbook',
  extensions: ['xlsx'],
  holds: ['tags', 'approval', 'other columns', 'layers'],
  async readOffice(parts, options) {
    const { format = 'xlsx' } = options;
    if (format !== 'xlsx') throw new InputError(`This is an Excel workbook, not ${format}.`);
    return (await import('../rows/read-table')).readTableCorpus({ format, parts }, options);
  },
  async write(sentences, options) {
    const rows = (await import('../rows/write-rows')).spreadsheetRows(sentences, options);
    return (await import('../office/write-xlsx')).writeXlsx(rows, 1 + countTokens(sentences));
  },
};
