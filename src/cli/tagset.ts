import { Option } from 'commander';
import { PRESETS } from '../corpus/presets';
import type { Tagset } from '../corpus/tagset';
import { readTagset } from '../formats/lists/tagset';
import type { TagUse } from '../formats/types';
import { inferTagset, withImportedTags } from '../project/infer-tagset';
import { readWith } from './files';

const NAMED_PRESETS = PRESETS.filter((preset) => preset.tagset.tags.length > 0);

export function tagsetOption(): Option {
  return new Option(
    '--tagset <name or file>',
    `${NAMED_PRESETS.map((preset) => preset.id).join(', ')} or a tagset file`,
  );
}

export async function loadTagset(nameOrPath: string): Promise<Tagset> {
  const preset = NAMED_PRESETS.find(({ id }) => id === nameOrPath);
  return preset?.tagset ?? (await readWith(nameOrPath, readTagset)).tagset;
}

/** The tagset that `--tagset` names, or else that the data implies, with all the data's tags in it. */
export async function tagsetFor(chosen: string | undefined, uses: readonly TagUse[]): Promise<Tagset> {
  return chosen === undefined ? inferTagset(uses) : withImportedTags(await loadTagset(chosen), uses);
}
