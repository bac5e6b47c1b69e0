import type { ProjectData } from './parts';
import type { StoredSource } from './source';
import type { StoredSentence } from './stored-sentence';
import type { Text } from './text';

/** A change to a project. Applying one gives the patch that undoes it. */
export interface Patch {
  sentences?: StoredSentence[];
  removeSentences?: string[];
  texts?: Text[];
  /** Their sentences must be removed or moved in the same patch. */
  removeTexts?: string[];
  /** Those that its texts name and the project may lack. A source goes when its last text does. */
  sources?: StoredSource[];
  parts?: Partial<ProjectData>;
}

export function completePatch(patch: Patch): Required<Patch> {
  const { sentences = [], removeSentences = [], texts = [], removeTexts = [], sources = [], parts = {} } = patch;
  return { sentences, removeSentences, texts, removeTexts, sources, parts };
}
