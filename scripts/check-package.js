// Installs the packed tarball in an empty folder, as a user would, and uses it. With --git, installs from git instead.
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';
import { libraryExamples } from './library-examples.js';

const PORT = 4758;
const folder = mkdtempSync(join(tmpdir(), 'brillig-package-'));
const installed = join(folder, 'node_modules', 'brillig');
const program = join(installed, 'dist', 'cli', 'brillig.js');
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
const brillig = (...args) => node(program, ...args);
// On Windows npm and npx are batch files, which only a shell can start. Double quotes work in every shell.
const shell = (command, cwd) => execSync(command, { cwd, encoding: 'utf8' });

function source() {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(process.cwd())}`;
  const packed = shell(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, process.cwd());
  return join(folder, packed.trim().split(/\r?\n/).at(-1));
}

function checkLicences() {
  // One package that only a worker bundles, one that only the page does, and one of the service worker's.
  const expected = { app: ['wink-nlp', 'react-dom', 'workbox-precaching'], cli: ['commander'], library: ['papaparse'] };
  for (const [part, names] of Object.entries(expected)) {
    const licences = readFileSync(join(installed, 'dist', part, 'licences.txt'), 'utf8');
    for (const name of names) assert.match(licences, new RegExp(`^${name} \\d.*\\n\\n[^]{0,200}Copyright`, 'm'));
  }
}

/** The manual's examples, in Node, through the type checker, and bundled as for a browser. */
async function checkLibrary() {
  const examples = libraryExamples();
  writeFileSync(join(folder, 'examples.mjs'), examples);
  node('examples.mjs');

  writeFileSync(
    join(folder, 'examples.mts'),
    `${examples}\n// @ts-expect-error: the types are not any\ntagger.tag(1);\n`,
  );
  const compiler = fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url));
  node(compiler, '--noEmit', '--strict', '--target', 'es2022', '--module', 'nodenext', 'examples.mts');

  const lib = { entry: 'examples.mjs', formats: ['es'], fileName: 'bundled' };
  const rolldownOptions = { onwarn: (warning) => assert.doesNotMatch(warning.message, /externalized/) };
  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: { lib, target: 'es2023', rolldownOptions },
  });
  node('dist/bundled.mjs');
  // Loaded on demand, from files of their own, as on the command line.
  const readExcel = `import { readCorpus } from 'brillig'; import { readFileSync } from 'node:fs';
    for (const name of ['corpus.xlsx', 'corpus.csv']) console.log((await readCorpus(readFileSync(name), { name })).sentences.length);`;
  assert.equal(node('--input-type=module', '-e', readExcel), '2\n2\n');
}

async function checkServer() {
  const server = spawn(process.execPath, [program, '--port', String(PORT)], { cwd: folder });
  const closed = once(server, 'close');
  try {
    const [printed] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    assert.match(printed.toString(), new RegExp(`http://localhost:${PORT}`));
    const page = await (await fetch(`http://localhost:${PORT}/`)).text();
    const [, script] = /<script[^>]* src="\.\/([^"]+)"/.exec(page);
    assert.match((await fetch(`http://localhost:${PORT}/${script}`)).headers.get('content-type'), /javascript/);
  } finally {
    server.kill();
    // Windows cannot remove a folder that a process still runs in.
    await closed;
  }
}

try {
  writeFileSync(join(folder, 'package.json'), '{}');
  shell(`npm install --no-audit --no-fund "${source()}"`, folder);
  assert.match(shell('npx --no -- brillig --version', folder), /^\d+\.\d+\.\d+/);
  writeFileSync(join(folder, 'corpus.txt'), 'the/DET dog/NOUN runs/VERB\na/DET cat/NOUN sleeps/VERB\n');
  writeFileSync(join(folder, 'new.txt'), 'the cat runs\n');
  brillig('train', 'corpus.txt', '-o', 'model');
  assert.equal(brillig('tag', 'new.txt', '--model', 'model', '--to', 'slash'), 'the/DET cat/NOUN runs/VERB\n');
  // Excel and the English tagger are loaded on demand, from files of their own.
  brillig('convert', 'corpus.txt', '--to', 'xlsx', '-o', 'corpus.xlsx');
  assert.match(brillig('convert', 'corpus.xlsx', '--to', 'tsv'), /^the\tDET\n/);
  assert.match(brillig('project', 'new.txt', '--source', 'new.txt', '--to', 'slash'), /cat\/NOUN/);
  brillig('convert', 'corpus.txt', '-o', 'corpus.csv');
  await checkLibrary();
  checkLicences();
  await checkServer();
  console.log('The installed package trains, tags, converts, projects, serves the app, and works as a library.');
} finally {
  rmSync(folder, { recursive: true, maxRetries: 3 });
}
