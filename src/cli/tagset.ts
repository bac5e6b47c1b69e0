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

/** The preset that most of the tags are from, if there is one. */
function presetOf(found: Tagset): Tagset | undefined {
  const names = new Set(found.tags.map((tag) => tag.name));
  const shared = ({ tags }: Tagset): number => tags.filter(({ name }) => names.has(name)).length;
  const [best] = NAMED_PRESETS.map(({ tagset }) => tagset).sort((first, second) => shared(second) - shared(first));
  return shared(best) < LEAST_SHARE_IN_PRESET * names.size ? undefined : best;
}

/** Where the tags are a preset's, they get its descriptions and noun defaults, but none of its other tags. */
function recognised(found: Tagset): Tagset {
  const preset = presetOf(found);
  if (!preset) return found;
  const ifPresent = (name?: string): string | undefined => found.tags.find((tag) => tag.name === name)?.name;
  const tags = preset.tags.filter(({ name }) => ifPresent(name) !== undefined);
  return extended({ tags, noun: ifPresent(preset.noun), properNoun: ifPresent(preset.properNoun) }, found);
}

/** As in a project that the corpus was imported into. Even unused tags have a small share in a new word's chances. */
export function withWholePreset(tagset: Tagset): Tagset {
  return extended(presetOf(tagset) ?? tagset, tagset);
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
