// A corpus from any structure that gives each token a few values, such as JSON or XML. The values are read as a
// table's columns are, so the tags are found, explained and changed in the same way.
import { layerColumn, withCarriedLayers } from '../../corpus/carried-layers';
import { WORD_LAYERS } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import { withFindings, type Parsed } from '../corpus/parsed';
import { withPlausibleSentences } from '../corpus/sentence-breaks';
import type { ReadOptions } from '../types';
import { groupRows } from './boundaries';
import { findLayout } from './layout';
import { readGroups, type RowGroup } from './row-sentences';

export interface Records {
  /** The names of the values, if the file gives any. */
  header: string[];
  groups: RowGroup[];
  /** The index of the words among the values, if the format fixes it. */
  wordAt?: number;
  /** Whether the groups are sentences for certain, may be longer, or are no division at all. */
  division: 'sentences' | 'runs' | 'none';
}

/** Stores the layers on the words. Only a table has to come back with its own columns as they were. */
function withStoredLayers(sentences: Sentence[]): Sentence[] {
  const headers = sentences.at(0)?.carried?.headers ?? [];
  const layers = WORD_LAYERS.filter((layer) => layerColumn(headers, layer) >= 0);
  if (layers.length === 0) return sentences;
  const places = layers.map((layer) => layerColumn(headers, layer));
  const isKept = (_: string, at: number): boolean => !places.includes(at);
  const keptHeaders = headers.filter(isKept);
  const stored = withCarriedLayers(sentences, layers);
  for (const sentence of stored) {
    for (const token of sentence.tokens) {
      if (keptHeaders.length > 0) token.carried = { cells: token.carried?.cells?.filter(isKept) };
      else delete token.carried;
    }
    sentence.carried = { ...sentence.carried, headers: keptHeaders };
    if (keptHeaders.length === 0) delete sentence.carried.headers;
    if (Object.keys(sentence.carried).length === 0) delete sentence.carried;
  }
  return stored;
}

export function readRecords({ header, groups, wordAt, division }: Records, options: ReadOptions): Parsed {
  const body = groups.flatMap(({ rows }) => rows);
  const { columns, notices, problems } = findLayout(header, body, options, wordAt);
  const divided = division === 'none' ? groupRows(body, columns).map((rows) => ({ ...groups[0], rows })) : groups;
  const read = withFindings(readGroups(divided, columns, true), { notices, problems });
  const parsed = { ...read, sentences: withStoredLayers(read.sentences) };
  if (division === 'sentences' && parsed.sentences.length > 1 && !options.sentenceBreaks) return parsed;
  return withPlausibleSentences(parsed, options, division !== 'none' || divided.length > 1);
}

/** Gathers values by name, for a format in which each token may name different ones. */
export class NamedValues {
  readonly header: string[] = [];

  cellsOf(values: Iterable<readonly [name: string, value: string]>): string[] {
    const cells: (string | undefined)[] = [];
    for (const [name, value] of values) {
      if (!this.header.includes(name)) this.header.push(name);
      cells[this.header.indexOf(name)] ??= value.trim();
    }
    return Array.from(cells, (cell) => cell ?? '');
  }
}
