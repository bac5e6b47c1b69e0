import { basename } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { WORD_LAYERS } from '../../corpus/layers';
import { InputError } from '../../corpus/problem';
import type { Sentence } from '../../corpus/sentence';
import { zipFiles } from '../../formats/bytes/zip';
import { counted } from '../../formats/wording';
import { writeCorpus, writeSplit } from '../../formats/write';
import { commaList } from '../arguments';
import { absentTags, addInputOptions, readInput, type InputFlags } from '../corpus-input';
import {
  addOutputOptions,
  deliver,
  formatOf,
  outputHolds,
  retagged,
  writeOptions,
  type OutputFlags,
} from '../corpus-output';
import { layersOption } from '../layers';
import { tagsetFor, tagsetOption } from '../tagset';
import { inFile, note, placed, warn } from '../terminal';

const TABLES = ['tsv', 'csv', 'xlsx'];

type Shares = [train: number, dev: number, test: number];

interface Flags extends InputFlags, OutputFlags {
  tagset?: string;
  approvedOnly?: boolean;
  includeUnapproved?: boolean;
  split?: Shares;
}

function shares(text: string): Shares {
  if (!/^\d+, *\d+, *\d+$/.test(text)) throw new InvalidArgumentError('It must be three numbers, such as 80,10,10.');
  const [train, dev, test] = commaList(text).map(Number);
  return [train, dev, test];
}

/** TSV and word/TAG cannot mark drafts, which would then pass for approved work. */
function withoutUnmarkableDrafts(sentences: Sentence[], flags: Flags): Sentence[] {
  const isDraft = (sentence: Sentence): boolean => sentence.tokens.some((token) => token.origin === 'draft');
  const count = sentences.filter(isDraft).length;
  const hidesDrafts = outputHolds(flags, 'tags') && !outputHolds(flags, 'approval');
  if (count === 0 || flags.includeUnapproved || !hidesDrafts) return sentences;
  warn(`The draft tags of ${counted(count, 'unapproved sentence')} are left out; --include-unapproved keeps them.`);
  const decidedTags = ({ tokens }: Sentence): string[] =>
    tokens.map(({ tag = '', origin }) => (origin === 'draft' ? '' : tag));
  return sentences.map((sentence) => (isDraft(sentence) ? retagged(sentence, decidedTags(sentence)) : sentence));
}

async function convert(path: string, flags: Flags): Promise<void> {
  const hasOneTag = formatOf(flags) !== 'conllu' && outputHolds(flags, 'tags');
  // Scripts count on the columns of a table, so it gains none unasked.
  const takesLayers = outputHolds(flags, 'layers') && !TABLES.includes(formatOf(flags));
  const layers = flags.layers ?? (takesLayers ? WORD_LAYERS : []);
  const read = await readInput(path, { ...flags, layers, fallsBackToXpos: hasOneTag });
  const losesTags = read.detected.format === 'conllu' && hasOneTag;
  const lacking = flags.layers?.filter((layer) => !read.layers.includes(layer)) ?? [];
  if (lacking.length > 0) warn(placed(path, { message: `The file has no value for ${lacking.join(' or ')}.` }));
  if (losesTags && read.tags.length === 0) warn(placed(path, { message: `${absentTags(read)}.` }));
  if (!flags.layers && TABLES.includes(formatOf(flags)) && read.layers.length > 0) {
    note(`--layers ${read.layers.join(',')} writes these layers of the file under a header.`);
  }
  const chosen = read.sentences.filter((sentence) => sentence.approved || !flags.approvedOnly);
  if (chosen.length === 0) throw new InputError(placed(path, { message: 'No sentence is approved.' }));

  const sentences = withoutUnmarkableDrafts(chosen, flags);
  // A part of a file is written as a new one.
  const isWhole = !flags.split && chosen.length === read.sentences.length;
  const options = writeOptions(flags, await tagsetFor(flags.tagset, read.tags), isWhole ? read : undefined);
  const name = path === '-' ? 'corpus' : basename(path).replace(/\.[^.]*$/, '');
  const written = await inFile(path, async () => {
    if (!flags.split) return writeCorpus(sentences, options);
    const { files, warnings } = await writeSplit(sentences, { ...options, name, shares: flags.split });
    return { bytes: zipFiles(files), warnings };
  });
  await deliver(written, flags);
}

export function convertCommand(): Command {
  const command = new Command('convert')
    .description('convert a corpus to another format, or tokenise a text')
    .argument('<file>', 'a text or a corpus, or - for standard input')
    .addOption(tagsetOption())
    .addOption(
      layersOption(
        'the layers to write, or tag for none (default: all; a table gains no columns from CoNLL-U, nor tsv from any file)',
      ),
    )
    .option('--approved-only', 'leave out the sentences that are not approved')
    .option('--include-unapproved', 'keep unapproved tags even in tsv and slash, which cannot mark them')
    .option('--split <shares>', 'write a zip archive of train, dev and test, such as 80,10,10', shares);
  return addInputOptions(addOutputOptions(command)).action(convert);
}
