// Lemmas, features and glosses that came in CoNLL-U's fields or a table's columns, and travel as carried values.
import { FIELD, UNSET } from './conllu-rows';
import { WORD_LAYERS, type WordLayer } from './layers';
import { hasLayerValue, type Sentence, type Token } from './sentence';

/** In lower case, with letters and digits only. */
export const LAYER_HEADERS: Record<WordLayer, readonly string[]> = {
  lemma: ['lemma', 'lemmas', 'lemmata', 'lema', 'lemme', 'headword', 'baseform'],
  features: ['features', 'feats', 'feat', 'morph', 'morphology', 'ufeats'],
  gloss: ['gloss', 'glosses', 'glosa', 'glose'],
};

/** Where this share of the sentences have features, one without any is taken to need none. */
const FULLY_ANNOTATED_SHARE = 0.8;
const MISC_GLOSS = /(?:^|\|)Gloss=([^|]*)/;
/** How a file names a word's layers that are drafts although its sentence is approved: as a column, and in MISC. */
export const DRAFTS_HEADER = 'draft layers';
export const DRAFTS_KEY = 'DraftLayers=';
const MISC_ESCAPES = new Map([
  ['\\p', '|'],
  ['\\\\', '\\'],
]);

function plainHeader(header: string): string {
  return header.toLowerCase().replace(/[^a-z\d]/g, '');
}

export function isDraftsHeader(header: string): boolean {
  return plainHeader(header) === plainHeader(DRAFTS_HEADER);
}

/** The layers that the word's file marked as drafts. */
function carriedDrafts(sentence: Sentence, { carried: { conllu, cells } = {} }: Token): WordLayer[] {
  if (conllu === undefined ? cells === undefined : !conllu.includes(DRAFTS_KEY)) return [];
  const mark =
    conllu === undefined
      ? cells?.[sentence.carried?.headers?.findIndex(isDraftsHeader) ?? -1]
      : conllu.split(DRAFTS_KEY)[1].split('|')[0];
  return mark ? WORD_LAYERS.filter((layer) => mark.split(',').includes(layer)) : [];
}

/** The mark to write for a word. A sentence that is not approved needs none, as all its values read back as drafts. */
export function draftsMark(sentence: Sentence, token: Token, written: readonly WordLayer[]): string {
  const marked = carriedDrafts(sentence, token);
  if (marked.length === 0 && !token.draftLayers) return '';
  const isDraft = (layer: WordLayer): boolean | undefined =>
    token[layer] === undefined || !written.includes(layer)
      ? marked.includes(layer)
      : token.draftLayers?.includes(layer) && (sentence.approved || marked.includes(layer));
  return WORD_LAYERS.filter(isDraft).join(',');
}

/** The index of the layer's column among a table's other columns, or -1. */
export function layerColumn(headers: readonly string[], layer: WordLayer): number {
  return headers.findIndex((header) => LAYER_HEADERS[layer].includes(plainHeader(header)));
}

/** The layer's value in a CoNLL-U line; empty if it has none. */
export function conlluValue(fieldAt: (field: number) => string, layer: WordLayer): string {
  if (layer === 'gloss') {
    const gloss = MISC_GLOSS.exec(fieldAt(FIELD.misc))?.[1] ?? '';
    return gloss.includes('\\') ? gloss.replace(/\\[p\\]/g, (escape) => MISC_ESCAPES.get(escape) ?? escape) : gloss;
  }
  const value = fieldAt(layer === 'lemma' ? FIELD.lemma : FIELD.feats).trim();
  return value === UNSET && !(layer === 'lemma' && fieldAt(FIELD.form) === UNSET && fieldAt(FIELD.upos) !== UNSET)
    ? ''
    : value;
}

/** Splitting every word's line for every layer would take a third of an import's time. */
function carriedField(conllu: string, field: number): string {
  let start = 0;
  for (let before = FIELD.lemma; before < field; before++) start = conllu.indexOf('\t', start) + 1;
  const end = conllu.indexOf('\t', start);
  return conllu.slice(start, end < 0 ? undefined : end);
}

/** What each word's file gave for the layer; empty where it gave nothing. */
export function carriedValues({ tokens, carried }: Sentence, layer: WordLayer): string[] {
  const column = layerColumn(carried?.headers ?? [], layer);
  return tokens.map(({ form, carried: { conllu, cells } = {} }) => {
    if (conllu !== undefined)
      return conlluValue((field) => (field === FIELD.form ? form : carriedField(conllu, field)), layer);
    const cell = column < 0 ? '' : (cells?.[column] ?? '');
    return cell === UNSET && form !== UNSET ? '' : cell;
  });
}

/** The layers in which some word has a value, stored or carried. */
export function layersIn(sentences: readonly Sentence[]): WordLayer[] {
  const stored = sentences.filter(({ tokens }) => tokens.some(hasLayerValue));
  return WORD_LAYERS.filter(
    (layer) =>
      stored.some(({ tokens }) => tokens.some((token) => token[layer])) ||
      sentences.some((sentence) => sentence.carried !== undefined && carriedValues(sentence, layer).some(Boolean)),
  );
}

/** A gap among a file's values is a decision only where no value is needed: many words have no features. */
function isDecidedEmpty(token: Token, layer: WordLayer): boolean {
  return layer === 'features' ? token.tag !== undefined : !/[\p{L}\p{N}]/u.test(token.form);
}

/** Each sentence's values, or nothing for a sentence that says nothing of the layer. */
function valuesToStore(sentences: readonly Sentence[], layer: WordLayer): (string[] | undefined)[] {
  const all = sentences.map((sentence) => carriedValues(sentence, layer));
  const given = all.map((values) => (values.some(Boolean) ? values : undefined));
  return given.filter(Boolean).length >= FULLY_ANNOTATED_SHARE * sentences.length ? all : given;
}

/**
 * Makes the carried values of one text editable, on the words that have none yet. What is carried stays, so an unedited
 * value is written as it came. A value is a draft where its word's tag is, where its file says so, or in a sentence that
 * `cameAsDraft`. A sentence that gains nothing is returned as it is.
 */
export function withCarriedLayers<Each extends Sentence>(
  sentences: readonly Each[],
  layers: readonly WordLayer[],
  cameAsDraft?: (sentence: Each) => boolean,
): Each[] {
  if (layers.length === 0) return [...sentences];
  const byLayer = layers.map((layer) => valuesToStore(sentences, layer));
  return sentences.map((sentence, index) => {
    const areDrafts = cameAsDraft?.(sentence);
    const tokens = sentence.tokens.map((token, at): Token => {
      const drafts = areDrafts || token.origin === 'draft' ? layers : carriedDrafts(sentence, token);
      let filled: Token | undefined;
      for (let place = 0; place < layers.length; place++) {
        const layer = layers[place];
        const value = byLayer[place][index]?.[at];
        if (value === undefined || token[layer] !== undefined) continue;
        if (value === '' && !isDecidedEmpty(token, layer)) continue;
        // A spread would give each token a shape of its own once a field is added, which is several times as slow.
        filled ??= Object.assign({}, token);
        filled[layer] = value;
        if (drafts.includes(layer)) filled.draftLayers = [...(filled.draftLayers ?? []), layer];
      }
      return filled ?? token;
    });
    return tokens.every((token, at) => token === sentence.tokens[at]) ? sentence : { ...sentence, tokens };
  });
}
