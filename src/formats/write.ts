import { layerColumn } from '../corpus/carried-layers';
import { WORD_LAYERS, type WordLayer } from '../corpus/layers';
import { InputError } from '../corpus/problem';
import type { Sentence } from '../corpus/sentence';
import { encodePieces } from './bytes/encode';
import { withoutUnapprovedValues } from './corpus/approval';
import { safeFileName } from './file-name';
import type { Capability } from './format';
import { formatNamed, WRITTEN_FORMATS } from './list';
import type { WriteOptions, Written } from './types';
import { counted } from './wording';

export const EXTENSIONS: Record<string, string> = Object.fromEntries(
  WRITTEN_FORMATS.map(({ name, extensions }) => [name, extensions[0]]),
);

/** A layer's column is not lost where its values are stored on the words, and the format has a place for them. */
function losesColumns({ carried, tokens }: Sentence, holds: readonly Capability[]): boolean {
  const headers = carried?.headers ?? [];
  const isWritten = (layer: WordLayer): boolean => {
    const column = layerColumn(headers, layer);
    return (
      column >= 0 &&
      tokens.every((token) => token[layer] !== undefined || /^_?$/.test(token.carried?.cells?.[column] ?? ''))
    );
  };
  return headers.length > 0 && headers.length > (holds.includes('layers') ? WORD_LAYERS.filter(isWritten).length : 0);
}

/** Writes all the sentences given. To export approved sentences alone, pass only those. */
export async function writeCorpus(sentences: readonly Sentence[], options: WriteOptions): Promise<Written> {
  const { write, holds = [], choosesValues } = formatNamed(options.format);
  if (!write) throw new InputError(`The format ${options.format} is only read, and cannot be written.`);
  const warnings: string[] = [];
  if (!holds.includes('other columns') && sentences.some((each) => losesColumns(each, holds))) {
    warnings.push("This format has no place for an imported table's other columns, so they are left out.");
  }
  const shown = options.includeUnapproved || choosesValues ? sentences : sentences.map(withoutUnapprovedValues);
  // A sentence with a gap in its tags reads back as unapproved anyway.
  const disguised = shown.filter(({ approved, tokens }) => !approved && tokens.every((token) => token.tag));
  if (!holds.includes('layers') && holds.includes('tags') && options.layers?.length) {
    warnings.push(`This format has no place for ${options.layers.join(' or ')}, so only the tags are written.`);
  }
  if (disguised.length > 0 && holds.includes('tags') && !holds.includes('approval')) {
    warnings.push(`In this format ${counted(disguised.length, 'unapproved sentence')} will look like approved work.`);
  }
  const content = await write(shown, options, warnings);
  return { bytes: content instanceof Uint8Array ? content : encodePieces(content), warnings };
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

/** Train, dev and test files, by name. */
export async function writeSplit(
  sentences: readonly Sentence[],
  options: SplitOptions,
): Promise<{ files: Map<string, Uint8Array>; warnings: string[] }> {
  const parts = splitCorpus(sentences, options.shares ?? [80, 10, 10]);
  const { heldOut = [] } = options;
  parts[2] = parts[2].concat(heldOut);

  const name = safeFileName(options.name);
  const whole = parts.flat();
  const files = new Map<string, Uint8Array>();
  const warnings = new Set<string>();
  for (const [at, partName] of ['train', 'dev', 'test'].entries()) {
    if (parts[at].length === 0) continue;
    const wholeExport = { sentences: whole, start: parts.slice(0, at).flat().length };
    const written = await writeCorpus(parts[at], { ...options, wholeExport, texts: undefined });
    files.set(`${name}.${partName}.${EXTENSIONS[options.format]}`, written.bytes);
    written.warnings.forEach((warning) => warnings.add(warning));
  }
  return { files, warnings: [...warnings] };
}
