import { InputError, type Progress } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import type { Suggestion, Tagger } from '../tagging/tagger';
import { Confusion, type ConfusionCell, type TagScore } from './confusion';
import { LayerScorer, type LayerScores } from './layer-scores';
import { accuracyOf, emptyTally, marginOf, ratio, record, sum, type Score, type Tally } from './tally';

const CONFIDENCE_BANDS = 10;

/** The suggestions whose confidence lies in one tenth of the scale. */
interface ConfidenceBand extends Tally {
  /** The sum of their confidences: how many of them the tagger expected to be right. */
  expected: number;
}

export interface Scores extends LayerScores {
  tokens: number;
  accuracy: Score;
  /** With 95% confidence, the accuracy on more text of this kind is within this much of `accuracy`. */
  margin: Score;
  overall: Tally;
  /** A known word is in the training text or a dictionary. Known and unknown add up to overall. */
  known: Tally;
  unknown: Tally;
  /** The known words that have more than one tag in the training text. */
  ambiguous: Tally;
  perTag: TagScore[];
  confusion: ConfusionCell[];
  calibration: ConfidenceBand[];
  /** The mean gap between confidence and accuracy over the bands. A variant has no confidence, so no score. */
  calibrationError: Score;
  tagMilliseconds: number;
}

/** A way to tag with a trained tagger other than by its suggestions: with some stages left out, say. */
export type Variant = (tagger: Tagger, forms: readonly string[]) => string[];

/** Gathers the scores of one tagger, or of a tagger for each fold. */
export class Scorer {
  readonly overall = emptyTally();
  private readonly known = emptyTally();
  private readonly unknown = emptyTally();
  private readonly ambiguous = emptyTally();
  private readonly confusion = new Confusion();
  private readonly bands = Array.from({ length: CONFIDENCE_BANDS }, () => ({ ...emptyTally(), expected: 0 }));
  private readonly layers = new LayerScorer();
  private tagMilliseconds = 0;

  constructor(private readonly variant?: Variant) {}

  /** A token with no tag to compare with gives context, but is not scored. */
  add(tagger: Tagger, gold: TaggedSentence, sentence: number): void {
    const { forms, tags } = gold;
    const start = performance.now();
    const given = this.variant ? this.variant(tagger, forms) : tagger.tag({ forms });
    this.tagMilliseconds += performance.now() - start;

    const suggestions = tagger.suggest({ forms });
    if (!this.variant) this.layers.add(tagger, gold, suggestions);
    suggestions.forEach((suggestion, position) => {
      if (tags[position] === '') return;
      const isCorrect = given[position] === tags[position];
      record(this.overall, isCorrect);
      record(suggestion.isNew ? this.unknown : this.known, isCorrect);
      if (!suggestion.isNew && tagger.counts(forms[position]).length > 1) record(this.ambiguous, isCorrect);
      this.confusion.add(tags[position], given[position], { sentence, position });
      if (!this.variant) this.recordConfidence(suggestion, isCorrect);
    });
  }

  scores(): Scores {
    const { overall, known, unknown, ambiguous, confusion, bands, tagMilliseconds } = this;
    return {
      tokens: overall.total,
      accuracy: accuracyOf(overall),
      margin: marginOf(overall),
      overall,
      known,
      unknown,
      ambiguous,
      perTag: confusion.perTag(),
      confusion: confusion.cells(),
      calibration: bands,
      calibrationError: ratio(
        sum(bands.map((band) => Math.abs(band.correct - band.expected))),
        sum(bands.map((band) => band.total)),
      ),
      tagMilliseconds,
      ...this.layers.scores(),
    };
  }

  private recordConfidence({ confidence }: Suggestion, isCorrect: boolean): void {
    const band = this.bands[Math.min(Math.floor(confidence * CONFIDENCE_BANDS), CONFIDENCE_BANDS - 1)];
    record(band, isCorrect);
    band.expected += confidence;
  }
}

/** Scores a tagger that is already trained. The caller answers for its not having seen the sentences. */
export function scoreTagger(tagger: Tagger, sentences: readonly TaggedSentence[], progress?: Progress): Scores {
  const scorer = new Scorer();
  sentences.forEach((sentence, index) => {
    scorer.add(tagger, sentence, index);
    if (index % 100 === 0) progress?.(index / sentences.length);
  });
  if (scorer.overall.total === 0) throw new InputError('There are no tagged words to compare the tagger with.');
  progress?.(1);
  return scorer.scores();
}
