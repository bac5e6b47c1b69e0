import { withCarriedLayers } from '../corpus/carried-layers';
import { WORD_LAYERS, type WordLayer } from '../corpus/layers';
import { UNIVERSAL_PRESET } from '../corpus/presets';
import type { Problem } from '../corpus/problem';
import { countTokens, type Sentence } from '../corpus/sentence';
import type { Tagset } from '../corpus/tagset';
import { formatNamed } from '../formats/list';
import type { Detected, ReadOptions, ReadResult } from '../formats/types';
import { respellings, startingTagset, withImportedTags } from './infer-tagset';
import { fingerprintOf, newText, orderAfter } from './new-text';
import { DEFAULT_PARTS } from './parts';
import type { Patch } from './patch';
import { renameInSentence } from './rename-tag';
import type { Snapshot } from './snapshot';
import { packSource, type StoredSource } from './source';
import type { TextRole } from './text';

/** How many sentences a preview shows, and how many tokens of each. */
export interface SampleSize {
  sentences: number;
  tokens: number;
}

const FILE_SAMPLE: SampleSize = { sentences: 4, tokens: 40 };

/** What the user has said about one file. */
export interface ImportChoices {
  name: string;
  role: TextRole;
  options: ReadOptions;
  /** Keeps the spellings that published data has for a preset's tags. */
  keepAliases?: boolean;
  /** The layers to turn on, of those that the file has. */
  layers?: WordLayer[];
}

export interface ReadItem extends ImportChoices {
  result: ReadResult;
}

export interface Preview {
  detected: Detected;
  /** Given here so that the paste box need not load the formats. */
  formatLabel: string;
  notices: string[];
  problems: Problem[];
  sentences: number;
  approved: number;
  tokens: number;
  hasTags: boolean;
  sample: Sentence[];
  /** The names of the texts that it becomes. */
  texts: string[];
  /** The layers that the file has and the project has not turned on. */
  newLayers: WordLayer[];
  newTags: string[];
  aliases: [string, string][];
  similarTags: string[][];
  fingerprint: string;
  /** The name of a text that has the same words. */
  sameAs?: string;
}

/** An import does not look at the project's sentences. */
export type ImportTarget = Omit<Snapshot, 'sentences'>;

/** The project that files opened on the start page are imported into. */
export const NEW_PROJECT: ImportTarget = { parts: { ...DEFAULT_PARTS, tagset: UNIVERSAL_PRESET.tagset }, texts: [] };

/** A file that goes back to its tool keeps its own spellings, or they would all come back changed. */
function respellingsOf(tagset: Tagset, { tags, source }: ReadResult): ReturnType<typeof respellings> {
  return { ...respellings(tagset, tags), ...(source && { aliases: [] }) };
}

/** The file in the spelling of the project's tags, and the tagset that it leaves. */
function fitted({ result, ...item }: ReadItem, tagset: Tagset): { sentences: Sentence[]; tagset: Tagset } {
  const { aliases, cases } = respellingsOf(tagset, result);
  const spellings = new Map([...(item.keepAliases ? [] : aliases), ...(item.options.mergeSimilarTags ? cases : [])]);
  const respell = (tag: string): string => spellings.get(tag) ?? tag;
  return {
    sentences:
      spellings.size === 0 ? result.sentences : result.sentences.map((sentence) => renameInSentence(sentence, respell)),
    tagset: withImportedTags(
      tagset,
      result.tags.map((use) => ({ ...use, tag: respell(use.tag) })),
    ),
  };
}

export function previewImport(target: ImportTarget, item: ReadItem, size = FILE_SAMPLE): Preview {
  const { result } = item;
  const before = startingTagset(target.parts, target.texts.length > 0, result.tags);
  const { sentences, tagset } = fitted(item, before);
  const { aliases, cases } = respellingsOf(before, result);
  const texts = textsOf(item, sentences);
  const fingerprint = fingerprintOf(texts[0].sentences);
  return {
    detected: result.detected,
    formatLabel: formatNamed(result.detected.format).label,
    notices: result.notices,
    problems: result.problems,
    sentences: sentences.length,
    approved: sentences.filter(({ approved }) => approved).length,
    tokens: countTokens(sentences),
    hasTags: result.tags.length > 0,
    sample: sentences
      .slice(0, size.sentences)
      .map((sentence) => ({ ...sentence, tokens: sentence.tokens.slice(0, size.tokens) })),
    texts: texts.map(({ name }) => name),
    newLayers: result.layers.filter((layer) => !target.parts.layers.includes(layer)),
    newTags: tagset.tags.slice(before.tags.length).map(({ name }) => name),
    aliases,
    similarTags: [...result.similarTags, ...cases.filter(([tag]) => !result.similarTags.flat().includes(tag))],
    fingerprint,
    sameAs: target.texts.find((text) => text.fingerprint === fingerprint)?.name,
  };
}

/** The texts of one file. A lone text has the name that the user gave, and each of several its own. */
function textsOf({ name, result }: ReadItem, sentences: Sentence[]): { name: string; sentences: Sentence[] }[] {
  const { texts = [] } = result;
  if (texts.length < 2) return [{ name, sentences }];
  let end = 0;
  return texts.map((text, at) => ({
    name: text.name ?? `${name || 'Text'} ${at + 1}`,
    sentences: sentences.slice(end, (end += text.count)),
  }));
}

/** The layers that are on after the import. */
function layersAfter({ parts }: ImportTarget, items: readonly ReadItem[]): WordLayer[] {
  const asked = items.flatMap(({ layers = [], result }) => layers.filter((layer) => result.layers.includes(layer)));
  return WORD_LAYERS.filter((layer) => parts.layers.includes(layer) || asked.includes(layer));
}

/** Adds each file's texts, with their values in the layers that are on, and its new tags to the tagset. */
export function importPatch(
  target: ImportTarget,
  items: readonly ReadItem[],
  newId: () => string,
): Required<Pick<Patch, 'texts' | 'sentences' | 'sources' | 'parts'>> {
  const uses = items.flatMap(({ result }) => result.tags);
  let tagset = startingTagset(target.parts, target.texts.length > 0, uses);
  const layers = layersAfter(target, items);
  const sources: StoredSource[] = [];
  let order = orderAfter(target.texts);
  const added = items.flatMap((item) => {
    const fit = fitted(item, tagset);
    tagset = fit.tagset;
    const stored = item.result.source && packSource(item.result.source, newId());
    if (stored) sources.push(stored);
    const shared = { role: item.role, ...(stored && { source: { id: stored.id, format: stored.format } }) };
    return textsOf(item, withCarriedLayers(fit.sentences, layers)).map(({ name, sentences }) =>
      newText({ id: newId(), name, order: order++, ...shared }, sentences),
    );
  });
  return {
    texts: added.map(({ text }) => text),
    sentences: added.flatMap(({ sentences }) => sentences),
    sources,
    parts: layers.length > target.parts.layers.length ? { tagset, layers } : { tagset },
  };
}
