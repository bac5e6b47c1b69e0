import { Option } from 'commander';
import { PRESETS } from '../corpus/presets';
import { withTags, type Tagset } from '../corpus/tagset';
import { readTagset } from '../formats/lists/tagset';
import { readWith } from './files';

const NAMED_PRESETS = PRESETS.filter((preset) => preset.tagset.tags.length > 0);
/** Published corpora add a few tags of their own to a standard tagset. */
const LEAST_SHARE_IN_PRESET = 0.8;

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

/** Where the tags are a preset's, they get its descriptions and noun defaults, but none of its other tags. */
function recognised(found: Tagset): Tagset {
  const names = new Set(found.tags.map((tag) => tag.name));
  const candidates = NAMED_PRESETS.map(({ tagset }) => ({
    ...tagset,
    tags: tagset.tags.filter(({ name }) => names.has(name)),
  }));
  const [best] = candidates.sort((first, second) => second.tags.length - first.tags.length);
  if (best.tags.length < LEAST_SHARE_IN_PRESET * names.size) return found;
  const ifPresent = (name?: string): string | undefined => (name !== undefined && names.has(name) ? name : undefined);
  return extended({ tags: best.tags, noun: ifPresent(best.noun), properNoun: ifPresent(best.properNoun) }, found);
}

function extended(tagset: Tagset, found: Tagset): Tagset {
  const present = new Set(tagset.tags.map((tag) => tag.name));
  return { ...tagset, tags: [...tagset.tags, ...found.tags.filter((tag) => !present.has(tag.name))] };
}

/** The tagset that `--tagset` names, or else that the data implies, with all the data's tags in it. */
export async function tagsetFor(
  chosen: string | undefined,
  found: Tagset,
  otherTags: Iterable<string> = [],
): Promise<Tagset> {
  const all = withTags(found, otherTags);
  return chosen === undefined ? recognised(all) : extended(await loadTagset(chosen), all);
}
