import { withTags, type Tagset } from '../corpus/tagset';
import type { BrillFiles } from '../rules/brill-files';
import { tagsOfBrillFiles } from '../rules/tags';
import { respellings, startingTagset } from './infer-tagset';
import { renameInBrillFiles } from './rename-tag';
import type { ListTarget } from './word-lists';

export interface FittedBrillFiles {
  brill: BrillFiles;
  tagset: Tagset;
  /** Their spellings of the project's tags, which are mended. */
  aliases: [string, string][];
  newTags: string[];
}

/** The files, and the project's tagset, as they would be stored. */
export function fitBrillFiles({ parts, hasDecided }: ListTarget, given: BrillFiles): FittedBrillFiles {
  const uses = tagsOfBrillFiles(given).map((tag) => ({ tag, count: 1 }));
  const start = startingTagset(parts, hasDecided, uses);
  const aliases = new Map(respellings(start, uses).aliases);
  const brill = renameInBrillFiles(given, (tag) => aliases.get(tag) ?? tag);
  const tagset = withTags(start, tagsOfBrillFiles(brill));
  const newTags = tagset.tags.slice(start.tags.length).map(({ name }) => name);
  return { brill, tagset, aliases: [...aliases], newTags };
}
