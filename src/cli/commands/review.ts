import { Command } from 'commander';
import { tabbedLine } from '../../formats/spacing';
import { figure } from '../../formats/wording';
import { ReviewQueue } from '../../tagging/review/queue';
import { plainSource } from '../../tagging/review/suggestions';
import { trainTagger } from '../../tagging/train';
import { outputOption, wholeNumber } from '../arguments';
import { addInputOptions, type InputFlags } from '../corpus-input';
import { writeOutput } from '../files';
import { addSetupOptions, readTraining, type SetupFlags } from '../setup';
import { note, progressLine } from '../terminal';

const DEFAULT_COUNT = 100;

interface Flags extends SetupFlags, InputFlags {
  count: number;
  output?: string;
}

async function review(path: string, flags: Flags): Promise<void> {
  const { data, setup, sentences } = await readTraining([path], { ...flags, partial: true });
  const queue = new ReviewQueue(sentences, plainSource(trainTagger(data, setup, progressLine('Training'))));
  const lines = queue.batch(flags.count).map(({ sentence, position, suggestion }) => {
    const cells = [sentence + 1, position + 1, sentences[sentence].tokens[position].form, suggestion.tag];
    return tabbedLine(cells.map(String));
  });
  await writeOutput(flags.output, lines.join(''));
  const { words, unchecked, expectedErrors } = queue.totals();

  note(
    `Unchecked words: ${figure(unchecked)} of ${figure(words)}. Errors expected among them: about ${figure(Math.round(expectedErrors))}.`,
  );
}

export function reviewCommand(): Command {
  const command = new Command('review')
    .description('list the untagged words most worth checking, best first')
    .argument('<file>', 'a partly tagged corpus, or a text with no tags yet')
    .option('--count <count>', 'how many words to list', wholeNumber(1), DEFAULT_COUNT)
    .addOption(outputOption());
  return addInputOptions(addSetupOptions(command)).action(review);
}
