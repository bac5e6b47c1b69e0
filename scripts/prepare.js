// What `npm start` and `npm test` do first, so that each works alone on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const BUILT_FROM = ['src', 'public', 'index.html', 'package-lock.json', 'vite.config.ts', 'vite.cli.config.ts'];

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
  const isCurrent = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');
  if (!isCurrent) run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

export function buildIfNeeded() {
  const builtAt = Math.min(changedAt('dist/app/index.html'), changedAt('dist/cli/brillig.js'));
  if (builtAt < Math.max(...BUILT_FROM.map(changedAt))) run('npm run build');
}
