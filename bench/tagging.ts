// The taggers' accuracy, confidence and speed on a folder of corpora.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { printAccuracy } from './tagging/accuracy';
import { printCommand } from './tagging/command';
import { printOnline, printReplay } from './tagging/learning';
import { printMorphology } from './tagging/morphology';
import { printPatterns } from './tagging/patterns';
import { printRawReplay, printRawText } from './tagging/raw-text';
import { printOnlineReview, printQueueSpeed, printReview } from './tagging/review';
import { FOLDER, setNames } from './tagging/sets';
import { printScale, printSpeed } from './tagging/speed';

const NO_PEERS = '--no-nltk';
const OTHER_BUILD = '--against=';
const flags = process.argv.slice(3);
const otherBuild = flags.find((flag) => flag.startsWith(OTHER_BUILD))?.slice(OTHER_BUILD.length);
const TABLES = new Map<string, (sets: readonly string[]) => Promise<void> | void>([
  ['accuracy', printAccuracy],
  ['replay', printReplay],
  ['online', printOnline],
  ['review', printReview],
  ['review-online', printOnlineReview],
  ['queue', printQueueSpeed],
  ['raw', printRawText],
  ['raw-replay', printRawReplay],
  ['morphology', printMorphology],
  ['patterns', printPatterns],
  ['scale', printScale],
  ['speed', (sets) => printSpeed(sets, !flags.includes(NO_PEERS))],
  ['command', (sets) => printCommand(sets, !flags.includes(NO_PEERS), otherBuild)],
]);

const chosen = flags.filter((flag) => flag !== NO_PEERS && !flag.startsWith(OTHER_BUILD));
const sets = FOLDER !== undefined && existsSync(FOLDER) ? setNames() : [];
if (sets.length === 0 || chosen.some((name) => !TABLES.has(name))) {
  console.error(`Usage: npm run bench -- DIR [${[...TABLES.keys()].join('] [')}] [${NO_PEERS}] [${OTHER_BUILD}CLI]`);
  console.error('DIR, or DIR/tagged, holds NAME.train.tsv and NAME.test.tsv for each set.');
  process.exit(2);
}
console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus().at(0)?.model}`);
for (const [name, print] of TABLES) if (chosen.length === 0 || chosen.includes(name)) await print(sets);
