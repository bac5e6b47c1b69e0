import type { ReactNode } from 'react';
import { accuracyOf, type Score, type Tally } from '../../evaluation/tally';
import type { Cell } from '../../formats/table/write-csv';
import { runInOrder } from '../project/use-job';
import { download } from '../ui/download';
import { toastError } from '../ui/Toast';

/** A share as a percentage, for a column whose title carries the sign. */
export function figure(score: Score | undefined): string {
  return score === null || score === undefined ? '–' : (score * 100).toFixed(2);
}

export function accuracy(tally: Tally): string {
  return figure(accuracyOf(tally));
}

export function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(2);
}

export interface TableData {
  title: string;
  /** How the figures were made. It goes wherever they do. */
  caption: string;
  header: string[];
  rows: Cell[][];
}

export function TableHeading({ title, caption, header, rows }: TableData): ReactNode {
  const exportAs = (format: 'csv' | 'tex'): void =>
    void runInOrder('read.exportTable', {
      title,
      caption: `${title}. ${caption}.`,
      rows: [header, ...rows],
      format,
    }).then(download, toastError);
  return (
    <div className="row">
      <h2>{title}</h2>
      <button className="quiet" aria-label={`${title} as CSV`} onClick={() => exportAs('csv')}>
        CSV
      </button>
      <button className="quiet" aria-label={`${title} as LaTeX`} onClick={() => exportAs('tex')}>
        LaTeX
      </button>
    </div>
  );
}

export function ResultTable(table: TableData): ReactNode {
  const { title, caption, header, rows } = table;
  return (
    <section className="stack tight">
      <TableHeading {...table} />
      <div className="table-frame" tabIndex={0} role="group" aria-label={title}>
        <table className="figures">
          <caption>{caption}</caption>
          <thead>
            <tr>
              {header.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([name, ...cells], row) => (
              <tr key={row}>
                <th scope="row">{name}</th>
                {cells.map((cell, at) => (
                  <td key={at}>{typeof cell === 'number' ? cell.toLocaleString('en') : cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
