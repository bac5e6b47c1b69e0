// Usage: npm run bench:browser -- CORPORA [table] [table-layers] [files] [files-layers] [projection] [--build DIST]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { allLayers, tagsAlone } from './corpora';
import { benchFiles, benchProjection } from './files';
import { PORT } from './session';
import { benchTable } from './table';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { build: { type: 'string', default: 'dist' } },
});
const [folder, ...chosen] = positionals;
if (!folder) throw new Error('Name a folder of corpora, with tagged/, layers/ and parallel/ in it.');

const PARTS = {
  table: () => benchTable(tagsAlone(folder)),
  'table-layers': () => benchTable(allLayers(folder)),
  files: () => benchFiles(tagsAlone(folder), [20_000, 200_000, 1_000_000]),
  'files-layers': () => benchFiles(allLayers(folder), [200_000, 1_000_000]),
  projection: () => benchProjection(join(folder, 'parallel', 'ind.gold.tsv'), join(folder, 'parallel', 'eng.txt')),
};

const server = spawn(process.execPath, [join(values.build, 'cli', 'brillig.js'), '--port', String(PORT)]);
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
