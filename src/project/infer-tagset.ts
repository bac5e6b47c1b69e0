import { foldedKey } from '../corpus/key';
import { PRESETS, TAG_ALIASES, UNIVERSAL_PRESET } from '../corpus/presets';
import { withTags, type Tagset } from '../corpus/tagset';
import type { TagUse } from '../formats/types';
import type { ProjectData } from './parts';

/** The share of the tokens that a preset must cover. Not tuned: published corpora add a few tags to a standard set. */
const PRESET_COVERAGE = 0.8;

function namesIn(tagset: Tagset): Set<string> {
  return new Set(tagset.tags.map(({ name }) => name));
}

/** The preset that covers most of the tokens, if it covers enough of them. Otherwise an empty tagset. */
function presetFor(uses: readonly TagUse[]): Tagset {
  const tokensWith = (isCounted: (tag: string) => boolean): number =>
    uses.reduce((sum, { tag, count }) => sum + (isCounted(tag) ? count : 0), 0);
  const [best] = PRESETS.map(({ tagset }) => {
    const names = namesIn(tagset);
    return { tagset, covered: tokensWith((tag) => names.has(tag)) };
  }).sort((first, second) => second.covered - first.covered);
  return best.covered >= PRESET_COVERAGE * tokensWith(() => true) ? best.tagset : { tags: [] };
}

/** The tagset of a new project that a corpus with these tags is imported into. */
export function inferTagset(uses: readonly TagUse[]): Tagset {
  return withImportedTags(presetFor(uses), uses);
}

/** A project that has nothing but the default tagset takes the one that its first corpus uses. */
export function startingTagset(
  parts: Pick<ProjectData, 'tagset' | 'dictionary' | 'ownRules'>,
  hasTexts: boolean,
  uses: readonly TagUse[],
): Tagset {
  const isUntouched = JSON.stringify(parts.tagset) === JSON.stringify(UNIVERSAL_PRESET.tagset);
  const isInUse = hasTexts || parts.dictionary.length + parts.ownRules.length > 0;
  return isUntouched && !isInUse ? presetFor(uses) : parts.tagset;
}

/** The file's tags that are other spellings of the project's: those of published data, and those in another case. */
export function respellings(
  tagset: Tagset,
  uses: readonly TagUse[],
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
export function withImportedTags(tagset: Tagset, uses: readonly TagUse[]): Tagset {
  const universals = new Map(uses.flatMap(({ tag, universal }) => (universal ? [[tag, universal]] : [])));
  const { tags } = withTags(
    tagset,
    uses.map(({ tag }) => tag),
  );
  return {
    ...tagset,
    tags: tags.map((tag) =>
      tag.universal || !universals.get(tag.name) ? tag : { ...tag, universal: universals.get(tag.name) },
    ),
  };
}
