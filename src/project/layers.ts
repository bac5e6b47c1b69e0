import type { TokenCarried } from '../corpus/carried';
import { layerColumn, withCarriedLayers } from '../corpus/carried-layers';
import { FIELD, UNSET } from '../corpus/conllu-rows';
import { WORD_LAYERS, type WordLayer } from '../corpus/layers';
import type { Patch } from './patch';
import type { Snapshot } from './snapshot';
import type { StoredSentence } from './stored-sentence';

/** Its tags were first approved here, or some are drafts still. Deciding them said nothing of the file's other values. */
function cameAsDraft({ tokens, firstApproval }: StoredSentence): boolean {
  if (firstApproval?.tokens) return true;
  return tokens.some(({ origin }) => origin === 'draft') && tokens.some(({ checked }) => checked === 'here');
}

/** Stores the values that the sentences' files came with. A sentence that gains nothing is returned as it is. */
export function withLayersStored(sentences: readonly StoredSentence[], layers: readonly WordLayer[]): StoredSentence[] {
  const texts = new Map<string, StoredSentence[]>();
  for (const sentence of sentences)
    if (!texts.get(sentence.textId)?.push(sentence)) texts.set(sentence.textId, [sentence]);
  return [...texts.values()].flatMap((ofText) => withCarriedLayers(ofText, layers, cameAsDraft));
}

/** Makes `wanted` the layers that are on. A layer that is turned off keeps its values. */
export function layersPatch(
  { parts, sentences }: Snapshot,
  wanted: readonly WordLayer[],
): Required<Pick<Patch, 'parts' | 'sentences'>> {
  const layers = WORD_LAYERS.filter((layer) => wanted.includes(layer));
  const turnedOn = layers.filter((layer) => !parts.layers.includes(layer));
  const before = new Set(sentences);
  return { parts: { layers }, sentences: withLayersStored(sentences, turnedOn).filter((each) => !before.has(each)) };
}

function withoutConlluValues(conllu: string, layers: readonly WordLayer[]): string {
  const fields = ['', '', ...conllu.split('\t')];
  if (layers.includes('lemma')) fields[FIELD.lemma] = UNSET;
  if (layers.includes('features')) fields[FIELD.feats] = UNSET;
  if (layers.includes('gloss')) {
    const others = fields[FIELD.misc].split('|').filter((item) => !item.startsWith('Gloss='));
    fields[FIELD.misc] = others.join('|') || UNSET;
  }
  return fields.slice(FIELD.lemma).join('\t');
}

/** What a token carries, without its file's values for the layers. `headers` are its sentence's. */
export function withoutCarriedLayers(
  carried: TokenCarried | undefined,
  headers: readonly string[],
  layers: readonly WordLayer[],
): TokenCarried | undefined {
  const columns = layers.map((layer) => layerColumn(headers, layer));
  return (
    carried && {
      ...carried,
      conllu: carried.conllu && withoutConlluValues(carried.conllu, layers),
      cells: carried.cells?.map((cell, at) => (columns.includes(at) ? '' : cell)),
    }
  );
}
