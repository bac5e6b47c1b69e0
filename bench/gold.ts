import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UNIVERSAL_PRESET } from '../src/corpus/presets';
import { NO_RESOURCES } from '../src/tagging/resources';
import { toTagged, type TaggedSentence } from '../src/corpus/sentence';
import { DEFAULT_TAGGER_SETTINGS } from '../src/tagging/settings';
import { readCorpus } from '../src/formats/read';
import type { InputFile } from '../src/formats/types';
import type { TaggerSetup } from '../src/tagging/tagger';

/** What a new project with Universal tags starts with. */
export const DEFAULT_SETUP: TaggerSetup = {
  tagset: UNIVERSAL_PRESET.tagset,
  settings: DEFAULT_TAGGER_SETTINGS,
  resources: NO_RESOURCES,
};

/** A file in the corpora folder, which is the script's first argument. */
export function corporaFile(name: string): InputFile {
  const folder = process.argv[2];
  if (folder === undefined) {
    console.error('Give the folder of corpora as the first argument.');
    process.exit(2);
  }
  return { name: basename(name), bytes: readFileSync(join(folder, name)) };
}

export async function readGold(name: string): Promise<TaggedSentence[]> {
  return (await readCorpus(corporaFile(name), { format: 'tsv' })).sentences.map(toTagged);
}

export function percent(share: number | null): string {
  return share === null ? '-' : (share * 100).toFixed(1);
}

export function printTable(title: string, [header, ...rows]: (string | number)[][]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
