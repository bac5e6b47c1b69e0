import { writeCsv, type Cell } from './write-csv';

export type SpreadsheetFormat = 'csv' | 'xlsx';

export async function spreadsheetBytes(
  rows: readonly Cell[][],
  format: SpreadsheetFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  return format === 'csv' ? writeCsv(rows) : (await import('../office/write-xlsx')).writeXlsx(rows, rows.length);
}
