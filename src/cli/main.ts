import { Command } from 'commander';
import { description, version } from '../../package.json';
import { reportError } from './terminal';

/** In the order of the help. A run loads only the code of its own command. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['serve', async () => (await import('./commands/serve')).serveCommand()],
  ['train', async () => (await import('./commands/train')).trainCommand()],
  ['import-brill', async () => (await import('./commands/import-brill')).importBrillCommand()],
  ['tag', async () => (await import('./commands/tag')).tagCommand()],
  ['evaluate', async () => (await import('./commands/evaluate')).evaluateCommand()],
  ['replay', async () => (await import('./commands/replay')).replayCommand()],
  ['review', async () => (await import('./commands/review')).reviewCommand()],
  ['rules', async () => (await import('./commands/rules')).rulesCommand()],
  ['patterns', async () => (await import('./commands/patterns')).patternsCommand()],
  ['convert', async () => (await import('./commands/convert')).convertCommand()],
  ['project', async () => (await import('./commands/project')).projectCommand()],
  ['agree', async () => (await import('./commands/agree')).agreeCommand()],
]);

async function run(words: string[]): Promise<void> {
  const program = new Command('brillig').description(description).version(version);
  const named = COMMANDS.get(words[0]);
  for (const load of named ? [named] : COMMANDS.values()) program.addCommand(await load());
  await program.parseAsync(words, { from: 'user' });
}

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reportError(error);
  process.exit();
});

// Commander's own default command would take a mistyped command for an argument of `serve`.
const words = process.argv.slice(2);
const namesNoCommand = words.length === 0 || /^(--port|-p)/.test(words[0]);
run(namesNoCommand ? ['serve', ...words] : words).catch(reportError);
