import { joinFeatures, splitFeatures } from '../../corpus/features';
import { withNeighbours } from './agreement';
import { BundleCounts, type Bundle } from './bundle-counts';
import { featuresQuestion, type FeaturesQuestion } from './features-question';
import { agreementReason, ownReason } from './features-reason';
import { likeliestFirst, type LayerDefinition, type Predictor, type Trained } from './predictor';
import { likeliest, Ranker, type GradientStep } from './ranker';
import type { Sources } from './sources';
import type { ValueChoice } from './types';
import type { LayerWord } from './words';

/** Tuned on folds of the Hungarian, Wolof and Gaelic training files. */
const RATES = { part: 0.11, whole: 0.04, clue: 0.12, kept: 0.85, temperature: 1.15 };
const PASSES = 4;
/** The neighbours are named as a reason when they add this much to the probability. */
const TELLING = 0.1;

interface Decoded {
  questions: FeaturesQuestion[];
  bundles: (Bundle | undefined)[];
}

/**
 * Ranks the bundles seen with a word's tag, each scored through its single features. A first sweep decides each word
 * from left to right, and a second ranks it again with the decisions on both sides.
 */
class FeaturesPredictor implements Predictor {
  private readonly counts: BundleCounts;
  private readonly ranker: Ranker;

  constructor(
    private readonly sources: Sources,
    trained: Trained,
  ) {
    this.counts = new BundleCounts(trained);
    this.ranker = new Ranker(trained.weights, RATES);
  }

  count(word: LayerWord, amount: number): void {
    this.counts.add(word, amount);
  }

  prepareStep(words: readonly LayerWord[]): GradientStep {
    const questions = this.ask(words);
    const answers = words.map(({ features }) => (features === undefined ? undefined : this.counts.bundle(features)));
    const bundles = answers.map((answer, position) => answer ?? questions[position].usual);
    const asked = answers.flatMap((answer, position) => {
      const { options } = questions[position];
      if (!answer || options.length === 0) return [];
      const right = [options.includes(answer) ? options.indexOf(answer) : options.length];
      return { question: withNeighbours(questions[position], words, bundles, position), right };
    });
    return this.ranker.prepareStep(asked);
  }

  rank(words: readonly LayerWord[]): ValueChoice[][] {
    const decoded = this.firstSweep(words);
    return decoded.questions.map(({ options }, position) => {
      const probabilities = this.decide(words, decoded, position);
      const choices: ValueChoice[] = [];
      options.forEach(({ text }, index) => {
        if (probabilities[index] > 0) choices.push({ value: text, probability: probabilities[index] });
      });
      return likeliestFirst(choices);
    });
  }

  explain(words: readonly LayerWord[], position: number, value: string): string {
    const bundle = this.counts.bundle(value);
    const reason = ownReason(this.counts, this.sources, words[position], bundle);
    const decoded = this.firstSweep(words);
    const question = decoded.questions[position];
    const index = question.options.indexOf(bundle);
    if (question.options.length < 2) return reason;
    const inContext = this.decide(words, decoded, position)[index];
    const alone = this.ranker.rank(question);
    if (inContext - alone[index] < TELLING) return reason;
    alone[index] = -1;
    const rival = question.options[likeliest(alone, question.options.length)];
    return `${reason} ${agreementReason(words, decoded.bundles, position, [bundle, rival])}`;
  }

  private ask(words: readonly LayerWord[]): FeaturesQuestion[] {
    return words.map((_, position) => featuresQuestion(this.counts, this.sources, words, position));
  }

  private firstSweep(words: readonly LayerWord[]): Decoded {
    const questions = this.ask(words);
    const bundles = words.map(({ features }, position) =>
      features === undefined ? questions[position].usual : this.counts.bundle(features),
    );
    const decoded = { questions, bundles };
    for (let position = 0; position < words.length; position++) this.decide(words, decoded, position);
    return decoded;
  }

  /** Ranks a word's options, and unless it is a fixed point puts the best in `bundles`. */
  private decide(words: readonly LayerWord[], { questions, bundles }: Decoded, position: number): Float64Array {
    const question = questions[position];
    const probabilities = this.ranker.rank(withNeighbours(question, words, bundles, position));
    if (words[position].features === undefined) {
      bundles[position] = question.options[likeliest(probabilities, question.options.length)];
    }
    return probabilities;
  }
}

export const FEATURES: LayerDefinition = {
  name: 'features',
  passes: PASSES,
  nothingKnown: 'No word with this tag has been given features yet.',
  normalise: (value) => joinFeatures(splitFeatures(value)),
  create: (sources, trained) => new FeaturesPredictor(sources, trained),
};
