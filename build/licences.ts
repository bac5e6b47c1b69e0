// Vite's own list of licences leaves out what workers and the service worker bundle.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const FILE_NAME = 'licences.txt';
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

function packageFolderOf(moduleId: string): string | undefined {
  return /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(moduleId.replaceAll('\\', '/'))?.[1];
}

function noticeOf(folder: string): string {
  const { name, version, license, author }: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8'))
    // Vite's file goes on to list what its own program bundles, none of which ends up in ours.
    .map((text) => text.split('# Licenses of bundled dependencies')[0].trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const by = typeof author === 'object' ? author.name : author;
  const statement = `This package has no licence file. Its manifest says ${license}${by ? `, by ${by}` : ''}.`;
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...(texts.length > 0 ? texts : [statement])].join(
    '\n\n',
  );
}

interface LicencePlugins {
  /** For each worker's build, which ends before the main one. */
  collect: () => Plugin;
  /** For the main build. */
  write: Plugin;
}

/** `unlisted` names packages whose code is added outside the module graph. */
export function licencePlugins(unlisted: string[] = []): LicencePlugins {
  // Vite and Rolldown each add a few helper functions.
  const folders = new Set(['vite', 'rolldown', ...unlisted].map((name) => join('node_modules', name)));
  const collect = (): Plugin => ({
    name: 'collect-licences',
    renderChunk(_code, chunk) {
      for (const folder of chunk.moduleIds.map(packageFolderOf)) if (folder) folders.add(folder);
    },
  });
  const write: Plugin = {
    ...collect(),
    name: 'write-licences',
    generateBundle() {
      const own = `Brillig\n\n${readFileSync('LICENSE', 'utf8').trim()}\n\nIt includes the following packages.`;
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      // The byte order mark tells a browser the encoding, which a static host may not.
      this.emitFile({ type: 'asset', fileName: FILE_NAME, source: `\uFEFF${[own, ...notices].join(RULE)}\n` });
    },
  };
  return { collect, write };
}
