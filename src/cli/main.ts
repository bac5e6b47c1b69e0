import { Command } from 'commander';
import { description, version } from '../../package.json';
import { agreeCommand } from './commands/agree';
import { convertCommand } from './commands/convert';
import { evaluateCommand } from './commands/evaluate';
import { importBrillCommand } from './commands/import-brill';
import { patternsCommand } from './commands/patterns';
import { projectCommand } from './commands/project';
import { replayCommand } from './commands/replay';
import { reviewCommand } from './commands/review';
import { rulesCommand } from './commands/rules';
import { serveCommand } from './commands/serve';
import { tagCommand } from './commands/tag';
import { trainCommand } from './commands/train';
import { reportError } from './terminal';

const program = new Command('brillig').description(description).version(version);
const commands = [
  serveCommand,
  trainCommand,
  importBrillCommand,
  tagCommand,
  evaluateCommand,
  replayCommand,
  reviewCommand,
  rulesCommand,
  patternsCommand,
  convertCommand,
  projectCommand,
  agreeCommand,
];
for (const command of commands) program.addCommand(command());

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reportError(error);
  process.exit();
});

// Commander's own default command would take a mistyped command for an argument of `serve`.
const words = process.argv.slice(2);
const namesNoCommand = words.length === 0 || /^(--port|-p)/.test(words[0]);
program.parseAsync(namesNoCommand ? ['serve', ...words] : words, { from: 'user' }).catch(reportError);
