export interface TableRow {
  /** The line of a text file, or the row number of a sheet. */
  line: number;
  /** Rows that are alike may share the one array, so it is never changed once the table is read. */
  cells: string[];
}

export function isFilled({ cells }: TableRow): boolean {
  for (let at = 0; at < cells.length; at++) if (cells[at] !== '') return true;
  return false;
}
