import { Command } from 'commander';
import type { WordLayer } from '../../corpus/layers';
import { InputError } from '../../corpus/problem';
import { formsOf, type Sentence } from '../../corpus/sentence';
import { ModelTagger } from '../../tagging/model-tagger';
import type { Statistics } from '../../tagging/statistics';
import type { Tagger } from '../../tagging/tagger';
import { learnKnownForms } from '../../tokenizer/known-forms';
import { addInputOptions, readInput, type InputFlags } from '../corpus-input';
import {
  addOutputOptions,
  checkConfidenceFormat,
  formatOf,
  outputHolds,
  retagged,
  withConfidences,
  writeResult,
  type OutputFlags,
} from '../corpus-output';
import { checkLearned, layersOption, withLayers } from '../layers';
import { modelOption, readModelFile } from '../model-file';
import { note, progressLine } from '../terminal';

interface Flags extends InputFlags, OutputFlags {
  model: string;
  confidence?: boolean;
  retag?: boolean;
}

function knownFormsIn({ vocabulary, lexicon, setup }: Statistics): string[] {
  return learnKnownForms({
    counts: vocabulary.words
      .map(({ id, key }) => [key, lexicon.byWord.total(id)] as const)
      .filter(([, count]) => count > 0),
    dictionary: setup.resources.dictionary.map(({ word }) => word),
  });
}

/** The model's layers, unless the output has no place for them. Plain TSV has two columns, until more are asked for. */
function layersToFill({ layers }: Tagger, flags: Flags): readonly WordLayer[] {
  checkLearned(flags.layers, layers);
  const { names } = layers;
  const format = formatOf(flags);
  if (outputHolds(flags, 'layers') && (flags.layers || format !== 'tsv')) return flags.layers ?? names;
  if (flags.layers?.length) throw new InputError(`The format ${format} has no place for layers; try --to conllu.`);
  if (names.length > 0 && !flags.layers) note(`Only tags are written; --to conllu also writes ${names.join(', ')}.`);
  return [];
}

function annotated(sentence: Sentence, tagger: Tagger, wanted: readonly WordLayer[], flags: Flags): Sentence {
  const query = { forms: formsOf(sentence), fixed: flags.retag ? [] : sentence.tokens.map((token) => token.tag) };
  if (!flags.confidence && wanted.length === 0) return retagged(sentence, tagger.tag(query));
  const guesses = tagger.suggest(query);
  const tags = guesses.map((guess) => guess.tag);
  const result = withLayers(retagged(sentence, tags), tagger.layers, { wanted, guesses, anew: flags.retag });
  const confidences = guesses.map((guess) => guess.confidence);
  return flags.confidence ? withConfidences(result, confidences) : result;
}

async function tag(path: string, flags: Flags): Promise<void> {
  checkConfidenceFormat(flags);
  const model = await readModelFile(flags.model);
  const tagger = new ModelTagger(model);
  const wanted = layersToFill(tagger, flags);
  const layers = wanted.length > 0 ? tagger.layers.names : undefined;
  const { sentences, ...origin } = await readInput(path, { ...flags, layers }, () => knownFormsIn(model.statistics));
  const progress = progressLine('Tagging');
  const tagged = sentences.map((sentence, index) => {
    progress((index + 1) / sentences.length);
    return annotated(sentence, tagger, wanted, flags);
  });
  await writeResult(tagged, flags, model.statistics.setup.tagset, origin);
}

export function tagCommand(): Command {
  const command = new Command('tag')
    .description('tag a file; values already in it are fixed points')
    .argument('<file>', 'a text or a corpus, or - for standard input')
    .addOption(modelOption().makeOptionMandatory())
    .option('--confidence', 'add a column of confidences, from 0 to 1')
    .addOption(layersOption("fill only these of the model's layers, and give them columns in TSV"))
    .option('--retag', "ignore the tags already in the file, and its values in the model's layers");
  return addInputOptions(addOutputOptions(command)).action(tag);
}
