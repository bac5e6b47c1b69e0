import { Option, type Command } from 'commander';
import type { ConlluColumn } from '../corpus/carried';
import type { WordLayer } from '../corpus/layers';
import { InputError } from '../corpus/problem';
import type { Sentence, Token } from '../corpus/sentence';
import type { Tagset } from '../corpus/tagset';
import { extensionOf } from '../formats/bytes/open';
import type { Capability } from '../formats/format';
import { formatNamed, namesOf, WRITTEN_FORMATS } from '../formats/list';
import type { ReadResult, WriteOptions, Written } from '../formats/types';
import { writeCorpus } from '../formats/write';
import { outputOption } from './arguments';
import { writeOutput } from './files';
import { warn } from './terminal';

export interface OutputFlags {
  to?: string;
  output?: string;
  column?: ConlluColumn;
  layers?: readonly WordLayer[];
  language?: string;
  placeholderGloss?: boolean;
}

export function addOutputOptions(command: Command): Command {
  const help = "the format to write (default: by the output's extension, or tsv)";
  return command
    .addOption(new Option('--to <format>', help).choices(namesOf(WRITTEN_FORMATS)))
    .addOption(outputOption())
    .option('--language <code>', "the text's writing system, in a new flextext (default: qaa)")
    .option('--placeholder-gloss', 'in flextext, gloss the words whose tag FieldWorks would drop for want of a gloss');
}

export function formatOf({ to, output = '' }: OutputFlags): string {
  const extension = extensionOf(output);
  // Any format may be saved as .txt, so that extension names none.
  const named = WRITTEN_FORMATS.find(({ name, extensions }) => [name, ...extensions].includes(extension));
  return to ?? (extension === 'txt' ? undefined : named?.name) ?? 'tsv';
}

export function outputHolds(flags: OutputFlags, capability: Capability): boolean {
  return formatNamed(formatOf(flags)).holds?.includes(capability) ?? false;
}

/** What the sentences were read from. */
type Origin = Pick<ReadResult, 'source' | 'texts'>;

export function writeOptions(flags: OutputFlags, tagset?: Tagset, { source, texts }: Origin = {}): WriteOptions {
  const { column, layers, language, placeholderGloss } = flags;
  return {
    format: formatOf(flags),
    column,
    layers,
    language,
    placeholderGloss,
    source,
    texts,
    defaultColumn: 'upos',
    tagset,
    includeUnapproved: true,
  };
}

export async function deliver({ bytes, warnings }: Written, flags: OutputFlags): Promise<void> {
  warnings.forEach(warn);
  await writeOutput(flags.output, bytes);
}

/** Writes a tagger's or a projection's result as a plain tagged file, with no marks of approval either way. */
export async function writeResult(
  sentences: readonly Sentence[],
  flags: OutputFlags,
  tagset?: Tagset,
  origin?: Origin,
): Promise<void> {
  const unmark = (token: Token): Token =>
    origin?.source && token.origin === 'draft' ? { ...token, origin: undefined } : token;
  const unmarked = sentences.map((sentence) => ({ ...sentence, approved: true, tokens: sentence.tokens.map(unmark) }));
  await deliver(await writeCorpus(unmarked, writeOptions(flags, tagset, origin)), flags);
}

/** An empty tag leaves its word untagged. */
export function retagged(sentence: Sentence, tags: readonly string[]): Sentence {
  return { ...sentence, tokens: sentence.tokens.map((token, at) => ({ ...token, tag: tags[at] || undefined })) };
}

/** The confidences take the place of any other columns, so that in TSV they are the third. */
export function withConfidences(sentence: Sentence, confidences: readonly number[]): Sentence {
  const tokens = sentence.tokens.map((token, at) => ({ ...token, carried: { cells: [confidences[at].toFixed(4)] } }));
  return { ...sentence, tokens, carried: { headers: ['confidence'] } };
}

export function checkConfidenceFormat(flags: OutputFlags & { confidence?: boolean }): void {
  if (flags.confidence && !outputHolds(flags, 'other columns')) {
    throw new InputError('--confidence adds a column, so it needs --to tsv, csv or xlsx.');
  }
}
