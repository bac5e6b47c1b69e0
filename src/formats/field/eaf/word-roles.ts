// Finds the tiers of words, morphemes and their values in one speaker's tree.
import type { Layer } from '../../../corpus/layers';
import { LAYERS } from '../interlinear';
import { itemsByWord } from '../lines';
import type { RoleChooser } from '../role-chooser';
import { areSingleWords, areTags, shareOf, usefulness } from '../tier-values';
import {
  ASSOCIATION,
  hasTimes,
  isUnder,
  lineageOf,
  related,
  relatedText,
  rootOf,
  SUBDIVISION,
  type Tier,
} from './document';
import { divides, isHinted, isOneToOne, isSpeech, mayShareSpeaker, spells } from './tier-traits';

export type LayerTiers = Partial<Record<Layer, Tier>>;

/** The tiers that one speaker's sentences are read from. */
export interface Transcript {
  /** It has an annotation for each sentence. */
  sentence: Tier;
  text?: Tier;
  word?: Tier;
  morpheme?: Tier;
  onWords: LayerTiers;
  onMorphemes: LayerTiers;
  /** Those that hold a line of values for the whole sentence. */
  onLines?: LayerTiers;
  translation?: Tier;
  reference?: Tier;
  speaker?: Tier;
}

/** A round figure. Free translations have as many words as their sentences far less often. */
const LEAST_FITTING = 0.6;

export type Chooser = RoleChooser<Tier>;

/** How surely a tier holds words or smaller units, and not sentences. The uppermost of equals is best. */
export function wordScore(tier: Tier, tree: readonly Tier[], hasSentences: boolean): number {
  if (tier.values.length === 0 || tier.constraint === ASSOCIATION) return 0;
  if (!areSingleWords(tier.values) && !(tier.constraint === SUBDIVISION && isHinted(tier, 'word'))) return 0;
  const depth = 1 / lineageOf(tier).length;
  if (isHinted(tier, 'word')) return 4 + depth;
  if (!isHinted(tier, 'morpheme', 'text', 'phonetic', undefined)) return 0;
  const isAnalysed = tree.some((each) => isUnder(each, tier) && isHinted(each, 'morpheme', 'gloss', 'tag'));
  // In a word list, the root holds the words.
  if (!tier.parent)
    return isAnalysed && !hasSentences && isSpeech(tier) && !tree.some((each) => isHinted(each, 'word')) ? 1 : 0;
  const lines = tree.filter(
    (each) => each !== tier && !isUnder(each, tier) && tier.parent && isOneToOne(each, tier.parent),
  );
  const isDivision = divides(tier) && lines.some((line) => spells(tier, line));
  const isNamed = isHinted(tier, 'morpheme') || (isHinted(tier, 'text') && divides(tier));
  if (isHinted(tier, 'phonetic') && !isAnalysed) return 0;
  return isNamed || isAnalysed || isDivision ? 2 + depth : 0;
}

/** Morphemes that hang from the sentence are words, unless hyphens at their ends show that they are parts of words. */
export function findWords(tree: readonly Tier[], chooser: Chooser): Pick<Transcript, 'word' | 'morpheme'> {
  const score = (tier: Tier): number => wordScore(tier, tree, tree.some(divides));
  const best = chooser.best('word', tree, score);
  const chosenMorphemes = tree.find((tier) => chooser.chosenRole(tier) === 'morpheme');
  const isSplit =
    best &&
    !isHinted(best, 'word') &&
    !chooser.chosenRole(best) &&
    shareOf(best.values, (value) => /^-\p{L}|\p{L}-$/u.test(value)) > 0.15;
  if (!best || (chosenMorphemes && isUnder(best, chosenMorphemes) && !chooser.chosenRole(best))) {
    return { morpheme: chooser.take('morpheme', tree, () => 0) };
  }
  if (isSplit && !tree.some((tier) => isUnder(tier, best) && isHinted(tier, 'morpheme'))) {
    return { morpheme: chooser.take('morpheme', [best], () => 1) };
  }
  const word = chooser.take('word', [best], () => 1);
  const below = tree.filter((tier) => isUnder(tier, best));
  const morpheme = chooser.take('morpheme', below, (tier) => {
    if (tier.values.length === 0) return 0;
    if (isHinted(tier, 'morpheme')) return 2 + (divides(tier) ? 1 : 1 / lineageOf(tier).length);
    const isCut = divides(tier) ? !hasTimes(tier) : tier.values.some((value) => /.[-=]./.test(value));
    return isHinted(tier, undefined) && isCut && spells(tier, best) ? 1 : 0;
  });
  return { word, morpheme };
}

function findLayers(candidates: readonly Tier[], forms: Tier, chooser: Chooser): LayerTiers {
  const isUnnamed = (tier: Tier): boolean => isHinted(tier, undefined, 'word', 'morpheme') && tier.values.length > 0;
  const named = (layer: Layer) => (tier: Tier) => (isHinted(tier, layer) ? 1 + tier.values.length : 0);
  return {
    tag: chooser.take(
      'tag',
      candidates,
      (tier) => named('tag')(tier) || (isUnnamed(tier) && areTags(tier.values) ? 0.5 : 0),
    ),
    lemma: chooser.take('lemma', candidates, named('lemma')),
    features: chooser.take('features', candidates, named('features')),
    gloss: chooser.take('gloss', candidates, (tier) => {
      if (isHinted(tier, 'gloss', 'translation', 'language')) return usefulness(tier);
      const isFull = tier.values.length > forms.values.length / 2;
      return isUnnamed(tier) && isFull && isSpeech(tier) && !spells(tier, forms) ? 0.5 : 0;
    }),
  };
}

/** The names of the tiers that we add start like this. Under morphemes, such a tier still holds values of whole words. */
export const WORD_TIER_PREFIX = 'word-';

export function findAnalyses(transcript: Transcript, tiers: readonly Tier[], chooser: Chooser): void {
  const { word, morpheme } = transcript;
  const top = word ?? morpheme;
  if (!top) return;
  // Tiers from other programs may be tied to the words by their times alone.
  const isAligned = (tier: Tier): boolean =>
    !tier.parent &&
    hasTimes(top) &&
    mayShareSpeaker(tier, top) &&
    (chooser.chosenRole(tier) !== undefined || isHinted(tier, 'tag', 'lemma', 'gloss')) &&
    shareOf(top.annotations, (each) => related(each, tier).length === 1) > 0.5 &&
    areSingleWords(tier.values);
  const below = tiers.filter((tier) => isUnder(tier, top) || (word && isAligned(tier)));
  const isOnWords = (tier: Tier): boolean =>
    word
      ? !(morpheme && isUnder(tier, morpheme)) && (!tier.parent || isOneToOne(tier, word))
      : tier.name.startsWith(WORD_TIER_PREFIX);
  transcript.onWords = findLayers(below.filter(isOnWords), top, chooser);
  transcript.onMorphemes = findLayers(
    below.filter((tier) => !isOnWords(tier)),
    morpheme ?? top,
    chooser,
  );
}

/** Where sentences are not divided into words, their tags or glosses may be typed as one line. */
export function findLines(
  { sentence, text, word, morpheme }: Transcript,
  tiers: readonly Tier[],
  chooser: Chooser,
): LayerTiers {
  const units = word ?? morpheme;
  const undivided = sentence.annotations.filter((each) => !units || related(each, units).length === 0);
  if (!text || undivided.length === 0) return {};
  const candidates = tiers.filter(
    (tier) => tier.parent && rootOf(tier) === rootOf(sentence) && !(units && (tier === units || isUnder(tier, units))),
  );
  const fits = (tier: Tier): boolean => {
    const lines = undivided.map((each) => [relatedText(each, text) ?? '', relatedText(each, tier) ?? '']);
    return (
      shareOf(
        lines.filter(([, line]) => line !== ''),
        ([words, line]) => itemsByWord(words, line) !== undefined,
      ) >= LEAST_FITTING
    );
  };
  // FieldWorks calls a free translation `gls`.
  const taken = LAYERS.map((layer) => [
    layer,
    chooser.take(layer, candidates, (tier) => Number(isHinted(tier, layer) && !/gls/.test(tier.name) && fits(tier))),
  ]);
  return Object.fromEntries(taken) as LayerTiers;
}
