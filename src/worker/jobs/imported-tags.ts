import { foldedKey } from '../../corpus/key';
import { PRESETS, TAG_ALIASES, UNIVERSAL_PRESET } from '../../corpus/presets';
import { withTags, type Tagset } from '../../corpus/tagset';
import type { TagUse } from '../../formats/types';
import type { ProjectData } from '../../project/parts';

/** The share of a file's tokens that a preset must cover to be taken for the file's tagset. */
const PRESET_COVERAGE = 0.8;

function namesIn(tagset: Tagset): Set<string> {
  return new Set(tagset.tags.map(({ name }) => name));
}

/** A project that has nothing but the default tagset takes the one that its first corpus uses. */
export function startingTagset(
  parts: Pick<ProjectData, 'tagset' | 'dictionary' | 'ownRules'>,
  hasTexts: boolean,
  uses: TagUse[],
): Tagset {
  const isUntouched = JSON.stringify(parts.tagset) === JSON.stringify(UNIVERSAL_PRESET.tagset);
  if (hasTexts || !isUntouched || parts.dictionary.length + parts.ownRules.length > 0) return parts.tagset;
  const tokensWith = (isCounted: (tag: string) => boolean): number =>
    uses.reduce((sum, { tag, count }) => sum + (isCounted(tag) ? count : 0), 0);
  const preset = PRESETS.find(({ tagset }) => {
    const names = namesIn(tagset);
    return tokensWith((tag) => names.has(tag)) >= PRESET_COVERAGE * tokensWith(() => true);
  });
  return preset?.tagset ?? { tags: [] };
}

/** The file's tags that are other spellings of the project's: those of published data, and those in another case. */
export function respellings(
  tagset: Tagset,
  uses: TagUse[],
): { aliases: [string, string][]; cases: [string, string][] } {
  const names = namesIn(tagset);
  const foreign = uses.map(({ tag }) => tag).filter((tag) => !names.has(tag));
  const byFoldedName = new Map([...names].map((name) => [foldedKey(name), name]));
  const pairs = (spell: (tag: string) => string | undefined): [string, string][] =>
    foreign.flatMap((tag) => {
      const spelling = spell(tag);
      return spelling === undefined ? [] : [[tag, spelling]];
    });
  const knowsAliases = [...TAG_ALIASES.values()].every((name) => names.has(name));
  return {
    aliases: knowsAliases ? pairs((tag) => TAG_ALIASES.get(tag)) : [],
    cases: pairs((tag) => byFoldedName.get(foldedKey(tag))),
  };
}

/** The tagset with the file's new tags, and the Universal tags that the file gives them. */
export function withImportedTags(tagset: Tagset, uses: TagUse[]): Tagset {
  const universals = new Map(uses.map(({ tag, universal }) => [tag, universal]));
  const { tags } = withTags(tagset, universals.keys());
  return {
    ...tagset,
    tags: tags.map((tag) =>
      tag.universal || !universals.get(tag.name) ? tag : { ...tag, universal: universals.get(tag.name) },
    ),
  };
}
