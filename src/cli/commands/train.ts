import { Command } from 'commander';
import { InputError } from '../../corpus/problem';
import { counted } from '../../formats/wording';
import { trainTagger } from '../../tagging/train';
import { addInputOptions, type InputFlags } from '../corpus-input';
import { writeOutput } from '../files';
import { addSetupOptions, readTraining, type SetupFlags } from '../setup';
import { note, progressLine } from '../terminal';

interface Flags extends SetupFlags, InputFlags {
  output: string;
}

async function train(paths: string[], flags: Flags): Promise<void> {
  const { data, setup } = await readTraining(paths, flags);
  if (
    data.goal.length === 0 &&
    !data.partial?.length &&
    flags.dictionary === undefined &&
    flags.affixes === undefined
  ) {
    throw new InputError('There is nothing to learn from: name a tagged corpus, or give --dictionary.');
  }
  const tagger = trainTagger(data, setup, progressLine('Training'));
  await writeOutput(flags.output, tagger.save());
  const rules = counted(tagger.rules.lexical.length + tagger.rules.contextual.length, 'rule');
  const layers = tagger.layers.names.length > 0 ? ` with ${tagger.layers.names.join(', ')}` : '';
  note(`Trained ${flags.method}${layers} on ${counted(tagger.tokenCount, 'token')}, and learned ${rules}.`);
}

export function trainCommand(): Command {
  const command = new Command('train')
    .description('train a tagger')
    .argument('[corpus...]', 'tagged files; none is needed with a dictionary')
    .option('--partial', 'also learn from the tagged words of partly tagged sentences')
    .requiredOption('-o, --output <model>', 'the model file to write');
  return addInputOptions(addSetupOptions(command)).action(train);
}
