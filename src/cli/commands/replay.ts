import { Command } from 'commander';
import { replay } from '../../evaluation/replay';
import { wholeNumber } from '../arguments';
import { addInputOptions, type InputFlags } from '../corpus-input';
import { addReportOptions, aligned, writeReport, type ReportFlags } from '../report';
import { addSetupOptions, readTraining, type SetupFlags } from '../setup';
import { progressLine } from '../terminal';

async function run(path: string, flags: InputFlags & SetupFlags & ReportFlags & { tokens?: number }): Promise<void> {
  const { data, setup } = await readTraining([path], flags);
  const result = replay(
    data.goal,
    setup,
    { tokenLimit: flags.tokens ?? Infinity, text: data.untagged },
    progressLine('Replaying'),
  );
  const table = aligned([
    ['tokens', result.tokens],
    ['corrections', result.corrections],
    ['per 100 tokens', ((100 * result.corrections) / result.tokens).toFixed(2)],
  ]);
  const layers = Object.entries(result.layers ?? {}).map(([layer, { tokens, corrections }]) => [
    layer,
    tokens,
    corrections,
    tokens === 0 ? '-' : ((100 * corrections) / tokens).toFixed(2),
  ]);
  const byLayer = layers.length > 0 ? [aligned([['layer', 'tokens', 'corrections', 'per 100'], ...layers])] : [];
  await writeReport(result, [table, ...byLayer], flags);
}

export function replayCommand(): Command {
  const command = new Command('replay')
    .description('count the corrections that annotating a corpus from nothing would take')
    .argument('<corpus>', 'a tagged file')
    .option('--tokens <count>', 'stop after the sentence that reaches this many (default: all)', wholeNumber(1));
  return addInputOptions(addSetupOptions(addReportOptions(command))).action(run);
}
