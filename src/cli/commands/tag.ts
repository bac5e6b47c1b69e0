import { Command } from 'commander';
import { formsOf } from '../../corpus/sentence';
import { ModelTagger } from '../../tagging/model-tagger';
import type { Statistics } from '../../tagging/statistics';
import { learnKnownForms } from '../../tokenizer/known-forms';
import { addInputOptions, readInput, type InputFlags } from '../corpus-input';
import {
  addOutputOptions,
  checkConfidenceFormat,
  retagged,
  withConfidences,
  writeResult,
  type OutputFlags,
} from '../corpus-output';
import { modelOption, readModelFile } from '../model-file';
import { progressLine } from '../terminal';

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

async function tag(path: string, flags: Flags): Promise<void> {
  checkConfidenceFormat(flags);
  const model = await readModelFile(flags.model);
  const tagger = new ModelTagger(model);
  const { sentences, ...origin } = await readInput(path, flags, () => knownFormsIn(model.statistics));
  const progress = progressLine('Tagging');
  const tagged = sentences.map((sentence, index) => {
    progress((index + 1) / sentences.length);
    const query = { forms: formsOf(sentence), fixed: flags.retag ? [] : sentence.tokens.map((token) => token.tag) };
    if (!flags.confidence) return retagged(sentence, tagger.tag(query));
    const suggestions = tagger.suggest(query);
    const result = retagged(
      sentence,
      suggestions.map((suggestion) => suggestion.tag),
    );
    return withConfidences(
      result,
      suggestions.map((suggestion) => suggestion.confidence),
    );
  });
  await writeResult(tagged, flags, model.statistics.setup.tagset, origin);
}

export function tagCommand(): Command {
  const command = new Command('tag')
    .description('tag a file; tags already in it are fixed points')
    .argument('<file>', 'a text or a corpus, or - for standard input')
    .addOption(modelOption().makeOptionMandatory())
    .option('--confidence', 'add a column of confidences, from 0 to 1')
    .option('--retag', 'ignore the tags already in the file');
  return addInputOptions(addOutputOptions(command)).action(tag);
}
