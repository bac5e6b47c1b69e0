import type { Command } from 'commander';
import { outputOption } from './arguments';
import { writeOutput } from './files';

export interface ReportFlags {
  json?: boolean;
  output?: string;
}

export function addReportOptions(command: Command): Command {
  return command.option('--json', 'write the figures as JSON').addOption(outputOption());
}

export function percent(score: number | null): string {
  return score === null ? '-' : `${(score * 100).toFixed(2)}%`;
}

/** Labels to the left, figures to the right. */
export function aligned(rows: readonly (readonly (string | number)[])[]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => String(row[column] ?? '').length));
  const widths = rows[0].map((_, column) => widthOf(column));
  const padded = (cell: string | number, column: number): string =>
    column === 0 ? String(cell).padEnd(widths[0]) : String(cell).padStart(widths[column] ?? 0);
  return rows.map((row) => row.map(padded).join('  ').trimEnd()).join('\n');
}

export function writeReport(figures: object, paragraphs: readonly string[], flags: ReportFlags): Promise<void> {
  return writeOutput(flags.output, `${flags.json ? JSON.stringify(figures, null, 2) : paragraphs.join('\n\n')}\n`);
}
