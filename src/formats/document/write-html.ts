import { escapeHtml } from '../escape-markup';
import type { Block, Inline, TableColumn, TextDocument } from './document';

const STYLE = `
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 'Charis SIL', 'Gentium Plus', 'Noto Serif', Cambria, serif; }
h2, h3 { margin: 1.6em 0 0.4em; break-after: avoid; }
h3 { font-size: 1rem; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.2rem 0.5rem; border-bottom: 1px solid #ccc; text-align: start; vertical-align: top; }
tr, li { break-inside: avoid; }
.figure { text-align: end; }
td.figure { white-space: nowrap; }
.word, .quotation[dir='ltr'] { font-style: italic; }
.tag { font: 600 0.8em system-ui, sans-serif; }
.quotation { display: block; width: fit-content; }
`;

function inline(item: Inline): string {
  if (typeof item === 'string') return escapeHtml(item);
  if ('word' in item) return `<bdi class="word">${escapeHtml(item.word)}</bdi>`;
  if ('tag' in item) return `<bdi class="tag">${escapeHtml(item.tag)}</bdi>`;
  const { before, marked, after, direction } = item.quotation;
  return `<span class="quotation" dir="${direction}">${escapeHtml(before)}<b>${escapeHtml(marked)}</b>${escapeHtml(after)}</span>`;
}

function element(name: string, text: readonly Inline[], column?: TableColumn): string {
  return `<${name}${column?.isFigure ? ' class="figure"' : ''}>${text.map(inline).join('')}</${name}>`;
}

function lines(block: Block): string[] {
  switch (block.kind) {
    case 'list':
      return ['<ul>', ...block.items.map((item) => element('li', item)), '</ul>'];
    case 'table': {
      const { columns, rows } = block;
      const head = columns.map((column) => element('th', [column.title], column)).join('');
      const body = rows.map((row) => `<tr>${row.map((cell, at) => element('td', cell, columns[at])).join('')}</tr>`);
      return ['<table>', `<thead><tr>${head}</tr></thead>`, '<tbody>', ...body, '</tbody>', '</table>'];
    }
    default:
      return [element({ heading: 'h2', subheading: 'h3', paragraph: 'p' }[block.kind], block.text)];
  }
}

/** One file that needs no other, and runs no script. */
export function writeHtmlDocument({ title, blocks }: TextDocument): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element('title', [title]),
    `<style>${STYLE}</style>`,
    '</head>',
    '<body>',
    element('h1', [title]),
    ...blocks.flatMap(lines),
    '</body>',
    '</html>\n',
  ].join('\n');
}
