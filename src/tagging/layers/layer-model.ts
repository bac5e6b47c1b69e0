import type { WordLayer } from '../../corpus/layers';
import type { Progress } from '../../corpus/problem';
import type { TaggedSentence } from '../../corpus/sentence';
import { weightCountFor, Weights } from '../crf/weights';
import { jackknife } from '../jackknife';
import { Morphology } from '../morphology/morphology';
import { mapReporting, partOf } from '../progress';
import type { Statistics } from '../statistics';
import { Interner } from '../tables/interner';
import { Random } from '../tables/random';
import { MAX_ALTERNATIVES, type TrainingData } from '../tagger';
import { inventoryOf } from './inventory';
import { LAYERS } from './list';
import type { LayerDefinition, Predictor, Trained } from './predictor';
import { rankWithRivalTags } from './rival-tags';
import { Sources } from './sources';
import type { FeatureUse, Layers, LayerSuggestion, LayerSuggestions, TagGuess, ValueChoice } from './types';
import { WordTable } from './word-table';
import type { LayerWord } from './words';

const ONLINE_STEPS = 3;
/** Training examples take much memory, so the weights are trained on the last tokens of a larger corpus. All are counted. */
const MOST_TRAINING_TOKENS = 120_000;

interface LayerPart {
  definition: LayerDefinition;
  predictor: Predictor;
  trained: Trained;
}

function suggestionOf(choices: readonly ValueChoice[], fixed: string | undefined): LayerSuggestion {
  const value = fixed ?? choices.at(0)?.value;
  return {
    value,
    confidence: fixed === undefined ? (choices.at(0)?.probability ?? 0) : 1,
    alternatives: choices.filter((choice) => choice.value !== value).slice(0, MAX_ALTERNATIVES),
  };
}

/** What a tagger has learned in the layers after `tag`. With none of them on it does nothing. */
export class LayerModel implements Layers {
  readonly names: readonly WordLayer[];
  readonly parts: readonly LayerPart[];
  readonly table: WordTable;
  /** The uses of each word that has a value in some layer. Each predictor has counted exactly these. */
  readonly counts = new Map<LayerWord, number>();

  /** `saved` has the weights of each layer that is on. */
  constructor(
    private readonly statistics: Statistics,
    layers: readonly WordLayer[],
    saved?: readonly Trained[],
  ) {
    const definitions = LAYERS.filter(({ name }) => layers.includes(name));
    const lowerCase = (text: string): string => statistics.vocabulary.fold(text);
    let sources: Sources | undefined;
    this.names = definitions.map(({ name }) => name);
    this.table = new WordTable(definitions, lowerCase);
    this.parts = definitions.map((definition, at) => {
      const weights = (): Weights =>
        new Weights(definition.passes > 0 ? weightCountFor(statistics.lexicon.tokenCount) : 32);
      const trained = saved?.[at] ?? { weights: weights(), parts: new Interner(), wholes: new Interner() };
      sources ??= new Sources(statistics.setup.resources, new Morphology(statistics), lowerCase);
      return { definition, trained, predictor: definition.create(sources, trained) };
    });
  }

  train({ goal, partial = [], hurried }: TrainingData, progress: Progress): void {
    const valued = [...goal, ...partial].filter((sentence) => this.hasValues(sentence));
    const sentences = mapReporting(valued, partOf(progress, 0, 0.05), (sentence) => this.table.intern(sentence));
    const uses = new Map<LayerWord, number>();
    for (const words of sentences) for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
    for (const [word, count] of uses) this.count(word, count);
    const learners = this.parts.filter(({ predictor }) => predictor.prepareStep && !hurried);
    learners.forEach((part, at) => {
      trainWeights(
        part,
        sentences,
        partOf(partOf(progress, 0.05, 1), at / learners.length, (at + 1) / learners.length),
      );
    });
  }

  /**
   * Takes back the words of `before` that differ, and learns those of `after`. A value that only they had is gone at
   * once; what the weights learned from them waits for a retrain.
   */
  revise(before: TaggedSentence, after: TaggedSentence): void {
    if (!this.hasValues(before) && !this.hasValues(after)) return;
    const [old, words] = [this.table.intern(before), this.table.intern(after)];
    old.forEach((word, at) => {
      if (word !== words[at] && this.counts.has(word)) this.count(word, -1);
    });
    const added = words.map((word, at) => (word === old[at] ? this.table.bare(word.spelling.form, word.tag) : word));
    const random = new Random(this.counts.size);
    for (const { definition, predictor } of this.parts) {
      const gradientStep = added.some((word) => word[definition.name] !== undefined) && predictor.prepareStep?.(added);
      for (let step = 0; gradientStep && step < ONLINE_STEPS; step++) gradientStep(random, true);
    }
    for (const word of added) this.count(word, 1);
  }

  count(word: LayerWord, amount: number): void {
    let hasValue = false;
    for (const { definition, predictor } of this.parts) {
      if (word[definition.name] === undefined) continue;
      predictor.count(word, amount);
      hasValue = true;
    }
    if (!hasValue) return;
    const count = (this.counts.get(word) ?? 0) + amount;
    if (count > 0) this.counts.set(word, count);
    else this.counts.delete(word);
  }

  suggest(sentence: TaggedSentence, guesses: readonly TagGuess[] = []): LayerSuggestions {
    const suggestions: LayerSuggestions = {};
    this.decide(sentence, guesses, ({ definition: { name } }, _words, ranked) => {
      suggestions[name] = ranked.map((choices, at) => suggestionOf(choices, sentence.layers?.[name]?.[at]));
    });
    return suggestions;
  }

  explain(
    sentence: TaggedSentence,
    position: number,
    guesses: readonly TagGuess[] = [],
  ): Partial<Record<WordLayer, string>> {
    const reasons: Partial<Record<WordLayer, string>> = {};
    this.decide(sentence, guesses, ({ definition: { name, nothingKnown }, predictor }, words, ranked) => {
      const best = ranked[position].at(0);
      if (words[position][name] !== undefined) reasons[name] = 'It is set, so the tagger leaves it as it is.';
      else reasons[name] = best ? predictor.explain(words, position, best.value) : nothingKnown;
    });
    return reasons;
  }

  featureInventory(): FeatureUse[] {
    return inventoryOf(this.counts, this.statistics.setup.resources);
  }

  private hasValues({ layers }: TaggedSentence): boolean {
    return this.names.some((name) => layers?.[name]);
  }

  /** Ranks one layer after another, and gives each word the best of its values before the next layer is ranked. */
  private decide(
    sentence: TaggedSentence,
    guesses: readonly TagGuess[],
    visit: (part: LayerPart, words: readonly LayerWord[], ranked: ValueChoice[][]) => void,
  ): void {
    if (this.parts.length === 0) return;
    const words = this.table.read(sentence);
    for (const part of this.parts) {
      const ranked = rankWithRivalTags(part.predictor, words, part.definition.hearsRivalTag ? guesses : []);
      visit(part, words, ranked);
      words.forEach((word, at) => (word[part.definition.name] ??= ranked[at].at(0)?.value));
    }
  }
}

function trainWeights({ definition, predictor }: LayerPart, all: readonly LayerWord[][], progress: Progress): void {
  const hasValue = (word: LayerWord): boolean => word[definition.name] !== undefined;
  const count = (some: readonly LayerWord[][], amount: number): void => {
    for (const words of some) for (const word of words) if (hasValue(word)) predictor.count(word, amount);
  };
  const without = (heldOut: readonly LayerWord[][], work: () => void): void => {
    count(heldOut, -1);
    work();
    count(heldOut, 1);
  };
  const sentences = all.filter((words) => words.some(hasValue));
  let left = sentences.reduce((sum, words) => sum + words.length, 0);
  const gradientSteps = jackknife(
    { without },
    sentences.filter((words) => (left -= words.length) < MOST_TRAINING_TOKENS),
    (words) => predictor.prepareStep?.(words),
    partOf(progress, 0, 0.4),
  );
  const random = new Random(0);
  for (let pass = 1; pass <= definition.passes; pass++) {
    random.shuffle(gradientSteps);
    const ofPass = partOf(partOf(progress, 0.4, 1), (pass - 1) / definition.passes, pass / definition.passes);
    mapReporting(gradientSteps, ofPass, (gradientStep) => gradientStep?.(random));
  }
}
