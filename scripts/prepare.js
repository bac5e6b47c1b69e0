// What `npm start` and `npm test` do first, so that each works alone on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeVersionProblem } from './node-version.js';

const BUILT_FROM = [
  'src',
  'public',
  'docs',
  'build',
  'index.html',
  'package-lock.json',
  'vite.config.ts',
  'vite.cli.config.ts',
  'vite.library.config.ts',
];
const BUILT = ['dist/app/index.html', 'dist/cli/brillig.js', 'dist/library/index.js'];
/** Says which Node the install was made by, since that decides which binaries npm fetches. */
const INSTALLED_BY = 'node_modules/.installed-by';

/** Runs a command line with its output on ours, and says whether it succeeded. */
export function succeeds(command) {
  return spawnSync(command, { stdio: 'inherit', shell: true }).status === 0;
}

export function run(command) {
  if (!succeeds(command)) process.exit(1);
}

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

export function installIfNeeded() {
  const problem = nodeVersionProblem(process.versions.node);
  if (problem) {
    console.error(problem);
    process.exit(1);
  }
  const node = `${process.version} ${process.platform} ${process.arch}`;
  const isSameNode = existsSync(INSTALLED_BY) && readFileSync(INSTALLED_BY, 'utf8') === node;
  if (isSameNode && changedAt(INSTALLED_BY) >= changedAt('package-lock.json')) return;
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
  writeFileSync(INSTALLED_BY, node);
}

export function buildIfNeeded() {
  const builtAt = Math.min(...BUILT.map(changedAt));
  if (builtAt < Math.max(...BUILT_FROM.map(changedAt))) run('npm run build');
}
