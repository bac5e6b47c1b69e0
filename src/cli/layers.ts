import { InvalidArgumentError, Option } from 'commander';
import { WORD_LAYERS, type WordLayer } from '../corpus/layers';
import { InputError } from '../corpus/problem';
import { toTagged, type Sentence, type TaggedSentence } from '../corpus/sentence';
import type { Layers, TagGuess } from '../tagging/layers/types';
import type { Resources } from '../tagging/resources';
import { commaList } from './arguments';
import { warn } from './terminal';

function layerList(text: string): WordLayer[] {
  const names = commaList(text).filter((name) => name !== 'tag');
  if (names.some((name) => !WORD_LAYERS.some((layer) => layer === name))) {
    throw new InvalidArgumentError(`The layers are ${WORD_LAYERS.join(', ')}.`);
  }
  return WORD_LAYERS.filter((layer) => names.includes(layer));
}

export function layersOption(help: string): Option {
  return new Option('--layers <list>', `${help}: any of ${WORD_LAYERS.join(',')}`).argParser(layerList);
}

export function checkLearned(asked: readonly WordLayer[] | undefined, { names }: Layers): void {
  const lacking = asked?.find((layer) => !names.includes(layer));
  if (lacking) throw new InputError(`The model has not learned ${lacking}; train it with --layers ${lacking}.`);
}

/** A layer that nothing supplies would be learned as empty, which is seldom what was meant. */
export function checkLayerSources(
  layers: readonly WordLayer[],
  sentences: readonly TaggedSentence[],
  { dictionary, affixes }: Resources,
): void {
  const lacking = layers.filter(
    (layer) =>
      !sentences.some((sentence) => sentence.layers?.[layer]?.some(Boolean)) &&
      !dictionary.some((entry) => entry[layer]) &&
      !affixes.some((rule) => layer === 'lemma' || (layer === 'features' && rule.features)),
  );
  if (lacking.length === 0) return;
  const cause = `Neither the corpus nor the dictionary has a value for ${lacking.join(' or ')}`;
  if (lacking.length === layers.length) throw new InputError(`${cause}, so --layers has nothing to learn from.`);
  warn(`${cause}, so nothing is learned there.`);
}

/** Gives each word of a tagged sentence a value where it has none, or with `anew` wherever the tagger has one. */
export function withLayers(
  sentence: Sentence,
  layers: Layers,
  { wanted, guesses, anew }: { wanted: readonly WordLayer[]; guesses: readonly TagGuess[]; anew?: boolean },
): Sentence {
  if (wanted.length === 0) return sentence;
  const { forms, tags } = toTagged(sentence);
  // A file cannot tell a value that is decided to be empty from one that is missing.
  const given = (layer: WordLayer): (string | undefined)[] => sentence.tokens.map((token) => token[layer] || undefined);
  const fixed = Object.fromEntries(WORD_LAYERS.map((layer) => [layer, given(layer)]));
  const suggestions = layers.suggest({ forms, tags, layers: anew ? undefined : fixed }, guesses);
  const tokens = sentence.tokens.map((token, at) => {
    const filled = { ...token, draftLayers: undefined };
    for (const layer of wanted) filled[layer] = suggestions[layer]?.[at].value ?? token[layer];
    return filled;
  });
  return { ...sentence, tokens };
}
