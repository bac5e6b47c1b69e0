import type { Sentence } from '../../corpus/sentence';
import { checkedCell, needsMarks } from '../corpus/approval';
import type { Cell } from '../table/write-csv';
import type { WriteOptions } from '../types';
import { valueColumns } from './value-columns';

/** Layers are written only when they are asked for, and then a header names the columns. */
export function writeTsv(sentences: readonly Sentence[], { layers = [] }: WriteOptions): string {
  const columns = valueColumns(sentences, layers);
  const lineOf = (cells: string[]): string => `${cells.map((cell) => cell.replace(/[\t\r\n]+/g, ' ')).join('\t')}\n`;
  const blocks = sentences.map((sentence) => {
    const values = columns.map(({ valuesOf }) => valuesOf(sentence));
    const lines = sentence.tokens.map(({ form, tag = '' }, at) =>
      lineOf([form, tag, ...values.map((column) => column[at])]),
    );
    return `${lines.join('')}\n`;
  });
  return (layers.length > 0 ? lineOf(['word', 'tag', ...columns.map(({ header }) => header)]) : '') + blocks.join('');
}

/** A header, then a row for each token. */
export function spreadsheetRows(sentences: readonly Sentence[], { layers }: WriteOptions): Cell[][] {
  const columns = valueColumns(sentences, layers);
  const perWord = (sentence: Sentence, cell: string): string[] => sentence.tokens.map(() => cell);
  if (sentences.some(needsMarks)) {
    columns.unshift({
      header: 'approved',
      valuesOf: (sentence) => perWord(sentence, sentence.approved ? 'yes' : 'no'),
    });
    columns.push({
      header: 'checked',
      valuesOf: (sentence) => sentence.tokens.map((token) => checkedCell(sentence, token)),
    });
  }
  if (sentences.some(({ reference }) => reference)) {
    columns.push({ header: 'reference', valuesOf: (sentence) => perWord(sentence, sentence.reference ?? '') });
  }
  const rows: Cell[][] = [['sentence', 'word', 'tag', ...columns.map(({ header }) => header)]];
  sentences.forEach((sentence, index) => {
    const values = columns.map(({ valuesOf }) => valuesOf(sentence));
    sentence.tokens.forEach(({ form, tag = '' }, at) =>
      rows.push([index + 1, form, tag, ...values.map((column) => column[at])]),
    );
  });
  return rows;
}
