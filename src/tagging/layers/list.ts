import { FEATURES } from './features';
import { GLOSS } from './gloss';
import { LEMMA } from './lemma';
import type { LayerDefinition } from './predictor';

/** The layers after `tag`, in the order in which they are decided: each may use the values of those before it. */
export const LAYERS: readonly LayerDefinition[] = [LEMMA, FEATURES, GLOSS];
