// Installs the packed tarball in an empty folder, as a user would, and uses it. With --git, installs from git instead.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const PORT = 4758;
const folder = mkdtempSync(join(tmpdir(), 'brillig-package-'));
const inFolder = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8' });
const brillig = (...args) => inFolder('npx', '--no', '--', 'brillig', ...args);

function source() {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(process.cwd())}`;
  const packed = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder]);
  return join(folder, packed.toString().trim().split('\n').at(-1));
}

async function checkServer() {
  const server = spawn(join(folder, 'node_modules/.bin/brillig'), ['--port', String(PORT)], { cwd: folder });
  try {
    const [printed] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    assert.match(printed.toString(), new RegExp(`http://localhost:${PORT}`));
    const page = await (await fetch(`http://localhost:${PORT}/`)).text();
    const [, script] = /<script[^>]* src="\.\/([^"]+)"/.exec(page);
    assert.match((await fetch(`http://localhost:${PORT}/${script}`)).headers.get('content-type'), /javascript/);
  } finally {
    server.kill();
  }
}

try {
  writeFileSync(join(folder, 'package.json'), '{}');
  inFolder('npm', 'install', '--no-audit', '--no-fund', source());
  writeFileSync(join(folder, 'corpus.txt'), 'the/DET dog/NOUN runs/VERB\na/DET cat/NOUN sleeps/VERB\n');
  writeFileSync(join(folder, 'new.txt'), 'the cat runs\n');
  brillig('train', 'corpus.txt', '-o', 'model');
  assert.equal(brillig('tag', 'new.txt', '--model', 'model', '--to', 'slash'), 'the/DET cat/NOUN runs/VERB\n');
  // Excel and the English tagger are loaded on demand, from files of their own.
  brillig('convert', 'corpus.txt', '--to', 'xlsx', '-o', 'corpus.xlsx');
  assert.match(brillig('convert', 'corpus.xlsx', '--to', 'tsv'), /^the\tDET\n/);
  assert.match(brillig('project', 'new.txt', '--source', 'new.txt', '--to', 'slash'), /cat\/NOUN/);
  await checkServer();
  console.log('The installed package trains, tags, converts, projects and serves the app.');
} finally {
  rmSync(folder, { recursive: true });
}
