import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { nodeVersionProblem } from './node-version.js';

it('accepts the versions of Node that the bundler runs on, and no others', () => {
  const versions = ['18.20.0', '20.18.3', '20.19.0', '21.7.0', '22.0.0', '22.11.0', '22.12.0', '24.0.0'];
  expect(versions.filter((version) => !nodeVersionProblem(version))).toEqual(['20.19.0', '22.12.0', '24.0.0']);
  const enginesOf = (folder: string) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).engines.node;
  expect(enginesOf('.')).toBe(enginesOf('node_modules/vite'));
});

let folder: string;

// A clone whose `npm` only notes that it was called.
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'brillig-prepare-'));
  mkdirSync(join(folder, 'node_modules'));
  writeFileSync(join(folder, 'package-lock.json'), '{}');
  writeFileSync(join(folder, 'npm'), '#!/bin/sh\necho installing\n');
  writeFileSync(join(folder, 'npm.cmd'), '@echo installing\r\n');
  chmodSync(join(folder, 'npm'), 0o755);
});
afterEach(() => rmSync(folder, { recursive: true }));

function installOn(version: string) {
  const script = `
    Object.defineProperty(process, 'version', { value: 'v${version}' });
    Object.defineProperty(process, 'versions', { value: { node: '${version}' } });
    import(${JSON.stringify(new URL('./prepare.js', import.meta.url).href)}).then((module) => module.installIfNeeded());`;
  const env = { ...process.env, PATH: `${folder}${delimiter}${process.env.PATH}` };
  return spawnSync(process.execPath, ['-e', script], { cwd: folder, env, encoding: 'utf8' });
}

it('refuses an unfit Node before it installs anything', () => {
  const { status, stdout, stderr } = installOn('22.11.0');
  expect([status, stdout, existsSync(join(folder, 'node_modules/.installed-by'))]).toEqual([1, '', false]);
  expect(stderr).toMatch(/22\.12 or later.*this is Node 22\.11\.0/);
});

it('installs again when Node has changed, and only then', () => {
  const printed = ['22.12.0', '22.12.0', '24.1.0'].map((version) => installOn(version).stdout.trim());
  expect(printed).toEqual(['installing', '', 'installing']);
});
