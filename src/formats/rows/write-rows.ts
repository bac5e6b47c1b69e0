import type { Sentence } from '../../corpus/sentence';
import { checkedCell, needsMarks } from '../corpus/approval';
import { tabbedLine } from '../spacing';
import type { Cell } from '../table/write-csv';
import type { WriteOptions } from '../types';
import { valueColumns } from './value-columns';

/** Layers are written only when they are asked for, and then a header names the columns. */
export function* writeTsv(sentences: readonly Sentence[], { layers = [] }: WriteOptions): Generator<string> {
  const columns = valueColumns(sentences, layers);
  if (layers.length > 0) yield tabbedLine(['word', 'tag', ...columns.map(({ header }) => header)]);
  for (const sentence of sentences) {
    const values = columns.map(({ valuesOf }) => valuesOf(sentence));
    const lines = sentence.tokens.map(({ form, tag = '' }, at) =>
      tabbedLine([form, tag, ...values.map((column) => column[at])]),
    );
    yield `${lines.join('')}\n`;
  }
}

/** A header, then a row for each token. */
export function* spreadsheetRows(sentences: readonly Sentence[], { layers }: WriteOptions): Generator<Cell[]> {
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
  yield ['sentence', 'word', 'tag', ...columns.map(({ header }) => header)];
  for (const [index, sentence] of sentences.entries()) {
    const values = columns.map(({ valuesOf }) => valuesOf(sentence));
    yield* sentence.tokens.map(({ form, tag = '' }, at) => [
      index + 1,
      form,
      tag,
      ...values.map((column) => column[at]),
    ]);
  }
}
