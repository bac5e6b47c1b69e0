export interface TableRow {
  /** The line of a text file, or the row number of a sheet. */
  line: number;
  cells: string[];
}

export const isFilled = (row: TableRow): boolean => row.cells.some((cell) => cell !== '');
