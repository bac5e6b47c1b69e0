import type { WordLayer } from '../corpus/layers';
import type { Tagset } from '../corpus/tagset';
import type { Resources } from './resources';
import type { TaggerSettings } from './settings';

/** Everything but the corpus that shapes a tagger. */
export interface TaggerSetup {
  tagset: Tagset;
  settings: TaggerSettings;
  resources: Resources;
  /** The layers that are learned beside `tag`; none when absent. */
  layers?: readonly WordLayer[];
}
