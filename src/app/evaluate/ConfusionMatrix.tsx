import type { ReactNode } from 'react';
import type { ConfusionCell } from '../../evaluation/confusion';
import { Tag } from '../ui/Tag';
import { TableHeading } from './ResultTable';

/** A larger matrix is past reading. Its export has every tag. */
const MOST_TAGS_SHOWN = 50;

interface MatrixProps {
  cells: ConfusionCell[];
  caption: string;
  rowName: string;
  about: string;
  onOpen: (cell: ConfusionCell) => void;
}

export function ConfusionMatrix({ cells, caption, rowName, about, onOpen }: MatrixProps): ReactNode {
  const tags = [...new Set([...cells.map(({ expected }) => expected), ...cells.map(({ given }) => given)])];
  const byTags = new Map(cells.map((cell) => [`${cell.expected}\n${cell.given}`, cell]));
  const cellAt = (row: string, column: string): ConfusionCell | undefined => byTags.get(`${row}\n${column}`);
  const worst = cells.find(({ expected, given }) => expected !== given)?.count ?? 1;
  const shown = tags.slice(0, MOST_TAGS_SHOWN);
  function button(cell: ConfusionCell | undefined): ReactNode {
    if (!cell) return null;
    const { expected, given, count } = cell;
    const background =
      expected === given
        ? undefined
        : `color-mix(in srgb, var(--warn) ${Math.round(30 * Math.sqrt(count / worst))}%, transparent)`;
    return (
      <button style={{ background }} aria-label={`${count}: ${expected} given ${given}`} onClick={() => onOpen(cell)}>
        {count}
      </button>
    );
  }
  return (
    <section className="stack tight">
      <TableHeading
        title="Confusion matrix"
        caption={caption}
        header={[rowName, ...tags]}
        rows={tags.map((row) => [row, ...tags.map((column) => cellAt(row, column)?.count ?? 0)])}
      />
      <div className="table-frame">
        <table className="matrix">
          <caption>
            {about} Choose a cell to see its tokens.{' '}
            {tags.length > shown.length && `The ${shown.length} commonest tags are shown; the export has all.`}
          </caption>
          <thead>
            <tr>
              <th scope="col">{rowName}</th>
              {shown.map((tag) => (
                <th key={tag} scope="col">
                  <Tag name={tag} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row}>
                <th scope="row">
                  <Tag name={row} />
                </th>
                {shown.map((column) => (
                  <td key={column} className={row === column ? 'diagonal' : undefined}>
                    {button(cellAt(row, column))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
