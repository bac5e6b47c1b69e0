import { setLayer } from '../corpus/decisions';
import { featureName, joinFeatures, splitFeatures } from '../corpus/features';
import type { WordLayer } from '../corpus/layers';
import { editWordsPatch } from './bulk-edits';
import type { Patch } from './patch';
import type { StoredSentence, WordId } from './stored-sentence';

/** `+Case=Nom` sets one feature and `-Case` removes one, keeping the others. Anything else replaces them all. */
function editedFeatures(old: string, typed: string): string {
  const given = splitFeatures(typed.replace(/\s*=\s*/g, '=').replace(/\s+/g, '|'));
  if (!/^[+-][^=|\s]/.test(typed)) return joinFeatures(given);
  const named = new Set(given.map((feature) => featureName(feature.replace(/^[+-]/, ''))));
  const added = given.filter((feature) => !feature.startsWith('-')).map((feature) => feature.replace(/^\+/, ''));
  return joinFeatures([...splitFeatures(old).filter((feature) => !named.has(featureName(feature))), ...added]);
}

/** Sets one value on many words. `sentences` must hold them all. */
export function editLayerPatch(
  sentences: readonly StoredSentence[],
  tokens: readonly WordId[],
  layer: WordLayer,
  typed: string,
): Patch {
  return editWordsPatch(sentences, tokens, (sentence, at) =>
    setLayer(
      sentence,
      at,
      layer,
      layer === 'features' ? editedFeatures(sentence.tokens[at].features ?? '', typed) : typed,
    ),
  );
}
