import { readTable, type TableSource } from '../table/table';
import type { ReadOptions } from '../types';
import { CORPUS_HEADERS } from './columns';
import { checkSize, type Parsed } from './parsed';
import { readRows } from './read-rows';
import { detectTsvSeparator } from './shapes';

/** A header and the titles above it. */
const ROWS_THAT_ARE_NOT_TOKENS = 12;

export async function readTableCorpus(source: TableSource, options: ReadOptions): Promise<Parsed> {
  if (source.format !== 'xlsx') checkSize(source.text, /^[^\s,;].*/gm, ROWS_THAT_ARE_NOT_TOKENS);
  const separator = options.separator || (source.format === 'tsv' ? detectTsvSeparator(source.text) : undefined);
  const table = await readTable(source, CORPUS_HEADERS, { ...options, separator });
  return readRows(table, source.format !== 'tsv', options);
}
