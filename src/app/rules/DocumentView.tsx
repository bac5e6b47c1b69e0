import { Fragment, type ReactNode } from 'react';
import type { Block, Inline, TextDocument } from '../../formats/document/document';
import { Tag, Word } from '../ui/Tag';

function inline(item: Inline): ReactNode {
  if (typeof item === 'string') return item;
  if ('word' in item) return <Word form={item.word} />;
  if ('tag' in item) return <Tag name={item.tag} />;
  const { before, marked, after, direction } = item.quotation;
  return (
    <span className="quotation words" dir={direction}>
      {before}
      <b>{marked}</b>
      {after}
    </span>
  );
}

function text(items: readonly Inline[]): ReactNode {
  return items.map((item, at) => <Fragment key={at}>{inline(item)}</Fragment>);
}

function BlockView({ block }: { block: Block }): ReactNode {
  if (block.kind === 'list') {
    return (
      <ul>
        {block.items.map((item, at) => (
          <li key={at}>{text(item)}</li>
        ))}
      </ul>
    );
  }
  if (block.kind !== 'table') {
    const Element = ({ heading: 'h3', subheading: 'h4', paragraph: 'p' } as const)[block.kind];
    return <Element>{text(block.text)}</Element>;
  }
  const classOf = (column: number): string | undefined => (block.columns[column].isFigure ? 'figure' : undefined);
  return (
    <table>
      <thead>
        <tr>
          {block.columns.map(({ title }, column) => (
            <th key={title} className={classOf(column)}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {block.rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} className={classOf(column)}>
                {text(cell)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function DocumentView({ title, blocks }: TextDocument): ReactNode {
  return (
    <article className="document">
      <h2>{title}</h2>
      {blocks.map((block, at) => (
        <BlockView key={at} block={block} />
      ))}
    </article>
  );
}
