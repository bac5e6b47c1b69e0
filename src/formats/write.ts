import { InputError } from '../corpus/problem';
import type { Sentence } from '../corpus/sentence';
import { withTags } from '../corpus/tagset';
import { encode } from './bytes/decode';
import { zipFiles } from './bytes/zip';
import { writeLines, writeSlash } from './corpus/slash';
import { countTags } from './corpus/tags';
import { writeConllu } from './corpus/write-conllu';
import { spreadsheetRows, writeTsv } from './corpus/write-rows';
import { writeCsv } from './table/write-csv';
import type { WriteFormat, WriteOptions, Written } from './types';
import { counted } from './wording';

export const EXTENSIONS: Record<WriteFormat, string> = {
  lines: 'txt',
  slash: 'txt',
  tsv: 'tsv',
  csv: 'csv',
  xlsx: 'xlsx',
  conllu: 'conllu',
};

function withoutUnapprovedTags(sentence: Sentence): Sentence {
  if (sentence.approved) return sentence;
  return { ...sentence, tokens: sentence.tokens.map(({ form, after, carried }) => ({ form, after, carried })) };
}

async function bytesOf(
  sentences: readonly Sentence[],
  options: WriteOptions,
  warnings: string[],
): Promise<Written['bytes']> {
  const { format } = options;
  if (format === 'conllu') return encode(writeConllu(sentences, options, warnings));
  if (format === 'lines') return encode(writeLines(sentences));

  const shown = options.includeUnapproved ? sentences : sentences.map(withoutUnapprovedTags);
  const unapproved = shown.filter(({ approved, tokens }) => !approved && tokens.some((token) => token.tag));
  if (format === 'csv' || format === 'xlsx') {
    const rows = spreadsheetRows(shown, unapproved.length > 0);
    return format === 'csv' ? writeCsv(rows) : (await import('./office/write-xlsx')).writeXlsx(rows);
  }
  // A sentence with a gap in its tags reads back as unapproved anyway.
  const disguised = unapproved.filter(({ tokens }) => tokens.every((token) => token.tag));
  if (disguised.length > 0) {
    warnings.push(`In this format ${counted(disguised.length, 'unapproved sentence')} will look like approved work.`);
  }
  return encode(format === 'tsv' ? writeTsv(shown) : writeSlash(shown));
}

/** Writes all the sentences given. To export approved sentences alone, pass only those. */
export async function writeCorpus(sentences: readonly Sentence[], options: WriteOptions): Promise<Written> {
  const warnings: string[] = [];
  const keepsCells = options.format === 'tsv' || options.format === 'csv' || options.format === 'xlsx';
  if (!keepsCells && sentences.some((sentence) => sentence.carried?.headers)) {
    warnings.push("This format has no place for an imported table's other columns, so they are left out.");
  }
  return { bytes: await bytesOf(sentences, options, warnings), warnings };
}

export interface SplitOptions extends WriteOptions {
  /** The files are called `name.train.tsv` and so on. */
  name: string;
  /** The relative sizes of train, dev and test; 80, 10 and 10 by default. A part of size 0 gets no file. */
  shares?: [train: number, dev: number, test: number];
  /** Further sentences, which belong in the test file whatever the sizes. */
  heldOut?: readonly Sentence[];
}

/** The parts are runs of sentences in text order, so that one passage does not end up on both sides of a test. */
function splitCorpus(sentences: readonly Sentence[], shares: readonly number[]): Sentence[][] {
  if (shares[0] <= 0 || !shares.every((share) => Number.isFinite(share) && share >= 0)) {
    throw new InputError('The sizes of train, dev and test cannot be negative, nor that of train zero.');
  }
  const total = shares[0] + shares[1] + shares[2];
  const [, dev, test] = shares.map((share) => share && Math.max(1, Math.round((sentences.length * share) / total)));
  const train = sentences.length - dev - test;
  if (train < 1) throw new InputError(`There is too little to split: only ${counted(sentences.length, 'sentence')}.`);
  return [sentences.slice(0, train), sentences.slice(train, train + dev), sentences.slice(train + dev)];
}

/** A zip archive of train, dev and test files. The same sentences always give the same archive. */
export async function writeSplit(sentences: readonly Sentence[], options: SplitOptions): Promise<Written> {
  const parts = splitCorpus(sentences, options.shares ?? [80, 10, 10]);
  const { heldOut = [] } = options;
  parts[2] = parts[2].concat(heldOut);
  const name = options.name.replace(/[\\/:*?"<>|]/g, '-');
  // Every part must choose the same CoNLL-U column, whichever tags it happens to hold.
  const tagset = withTags(
    options.tagset ?? { tags: [] },
    countTags(parts.flat()).map((use) => use.tag),
  );
  const files = new Map<string, Uint8Array>();
  const warnings = new Set<string>();
  for (const [at, partName] of ['train', 'dev', 'test'].entries()) {
    if (parts[at].length === 0) continue;
    const written = await writeCorpus(parts[at], { ...options, tagset });
    files.set(`${name}.${partName}.${EXTENSIONS[options.format]}`, written.bytes);
    written.warnings.forEach((warning) => warnings.add(warning));
  }
  return { bytes: zipFiles(files), warnings: [...warnings] };
}
