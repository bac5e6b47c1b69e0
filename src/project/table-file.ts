import { writeCsv, type Cell } from '../formats/table/write-csv';

export type SpreadsheetFormat = 'csv' | 'xlsx';

export async function spreadsheetBytes(rows: readonly Cell[][], format: SpreadsheetFormat): Promise<Uint8Array> {
  return format === 'csv' ? writeCsv(rows) : (await import('../formats/office/write-xlsx')).writeXlsx(rows);
}
