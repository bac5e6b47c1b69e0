// Usage: npm run bench:browser -- CORPORA [table] [files] [projection]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { benchFiles, benchProjection } from './files';
import { PORT } from './session';
import { benchTable } from './table';

const [folder, ...chosen] = process.argv.slice(2);
if (!folder) throw new Error('Name a folder of corpora, with tagged/eng.train.tsv and parallel/ in it.');
const corpus = join(folder, 'tagged', 'eng.train.tsv');

const PARTS = {
  table: () => benchTable(corpus),
  files: () => benchFiles(corpus, [20_000, 200_000, 1_000_000]),
  projection: () => benchProjection(join(folder, 'parallel', 'ind.gold.tsv'), join(folder, 'parallel', 'eng.txt')),
};

const server = spawn(process.execPath, ['dist/cli/brillig.js', '--port', String(PORT)]);
try {
  await once(server.stdout, 'data');
  for (const [name, run] of Object.entries(PARTS)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    await run();
    console.log();
  }
} finally {
  server.kill();
}
