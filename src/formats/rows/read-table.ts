import { CORPUS_HEADERS } from '../corpus/columns';
import { checkSize, type Parsed } from '../corpus/parsed';
import { detectTsvSeparator } from '../corpus/shapes';
import { readTable, type TableSource } from '../table/table';
import type { ReadOptions } from '../types';
import { readRows } from './read-rows';
import { readSentenceRows } from './read-sentence-rows';

/** A header and the titles above it. */
const ROWS_THAT_ARE_NOT_TOKENS = 12;

export async function readTableCorpus(source: TableSource, options: ReadOptions): Promise<Parsed> {
  if (source.format !== 'xlsx') checkSize(source.text, /^[^\s,;].*/gm, ROWS_THAT_ARE_NOT_TOKENS);
  const separator = options.separator || (source.format === 'tsv' ? detectTsvSeparator(source.text) : undefined);
  const table = await readTable(source, CORPUS_HEADERS, { ...options, separator });
  return (await readSentenceRows(table, options)) ?? readRows(table, source.format !== 'tsv', options);
}
