import type { Lexicon } from '../lexicon/lexicon';
import type { Tags } from '../lexicon/tags';
import { Casing, type Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import type { WordAnalyses } from '../morphology/word-analyses';
import { certainty, normalise, type Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import type { Guesser } from './guesser';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md. No such set has a
// dictionary, so its two weights are set by judgement, not tuned; only Hindi has an analyser.

/** How many occurrences each kind of evidence is worth, beside the word's own counts. */
const GUESS_WEIGHT = 0.25;
const OTHER_CASE_WEIGHT = 1;
const NAME_OTHER_CASE_WEIGHT = 0.2;
const DICTIONARY_FIRST_WEIGHT = 4;
const DICTIONARY_OTHER_WEIGHT = 1;
/** The share of the guess that goes to the tags that the analyser allows, besides what they have already. */
const ANALYSER_SHARE = 0.8;
const ANALYSER_EVEN = 0.02;
/** A known word's long affixes are mostly its own, and would only repeat its counts. */
const KNOWN_AFFIX_LENGTH = 3;
const MAX_CANDIDATES = 10;

export interface Breadth {
  /** A word this frequent needs no guess. */
  frequent: number;
  /** Tags this far behind the best are dropped, which is what keeps a large tagset cheap. */
  beam: number;
}

/** Probabilities, and the CRF, need the unlikely tags too. The best path hardly ever passes through them. */
export const WIDE: Breadth = { frequent: 30, beam: 0.003 };
export const NARROW: Breadth = { frequent: 2, beam: 0.02 };

/** P(tag | word), from the corpus, the dictionaries, the guesser and the analyser together. */
export class Emissions {
  private readonly cache = new WordCache((word) => this.estimate(word));
  private scores = new Float64Array(0);
  private readonly best = new Int32Array(MAX_CANDIDATES);

  constructor(
    private readonly tags: Tags,
    private readonly lexicon: Lexicon,
    private readonly guesser: Guesser,
    private readonly analyses: WordAnalyses,
    private readonly breadth: Breadth,
  ) {}

  /** The likeliest tag first. */
  of(word: Word): Distribution {
    return this.cache.get(word);
  }

  forget(): void {
    this.cache.clear();
  }

  private guess(word: Word, scores: Float64Array): void {
    const isCounted = this.lexicon.byKey.total(word.keyId) > 0;
    this.guesser.guess(word, scores, isCounted ? KNOWN_AFFIX_LENGTH : word.folded.length);
    const allowed = this.analyses.of(word).tags;
    if (allowed.length === 0) return;
    const shares = normalise(allowed.map((tag) => scores[tag] + ANALYSER_EVEN));
    for (let tag = 1; tag < this.tags.size; tag++) scores[tag] *= 1 - ANALYSER_SHARE;
    allowed.forEach((tag, at) => (scores[tag] += ANALYSER_SHARE * shares[at]));
  }

  private estimate(word: Word): Distribution {
    const { byKey, byFolded, dictionary } = this.lexicon;
    const { size } = this.tags;
    const scores = (this.scores = withRoom(this.scores, size));
    if (byKey.total(word.keyId) < this.breadth.frequent) this.guess(word, scores);
    else for (let tag = 1; tag < size; tag++) scores[tag] = 0;

    const inAnyCase = byFolded.total(word.foldedId);
    if (inAnyCase > 0 && (word.casing === Casing.capital || inAnyCase !== byKey.total(word.keyId))) {
      const weight = word.casing === Casing.capital ? NAME_OTHER_CASE_WEIGHT : OTHER_CASE_WEIGHT;
      byFolded.addTo(scores, word.foldedId, weight / Math.sqrt(inAnyCase) / GUESS_WEIGHT);
    }
    byKey.addTo(scores, word.keyId, 1 / GUESS_WEIGHT);
    const listed = dictionary.tagsOf(word);
    for (let rank = 0; rank < listed.length; rank++) {
      scores[listed[rank]] += (rank === 0 ? DICTIONARY_FIRST_WEIGHT : DICTIONARY_OTHER_WEIGHT) / GUESS_WEIGHT;
    }
    return this.candidates(scores);
  }

  /** The tags within the beam, best first and lowest first on a tie. */
  private candidates(scores: Float64Array): Distribution {
    const { best } = this;
    const { size } = this.tags;
    let total = 0;
    let highest = 0;
    for (let tag = 1; tag < size; tag++) {
      total += scores[tag];
      if (scores[tag] > highest) highest = scores[tag];
    }
    let count = 0;
    for (let tag = 1; tag < size; tag++) {
      const score = scores[tag];
      if (score < highest * this.breadth.beam || (count === best.length && score <= scores[best[count - 1]])) continue;
      if (count < best.length) count++;
      let at = count - 1;
      for (; at > 0 && scores[best[at - 1]] < score; at--) best[at] = best[at - 1];
      best[at] = tag;
    }
    if (count === 1) return certainty(best[0]);
    const tags = new Array<number>(count);
    const weights = new Array<number>(count);
    for (let at = 0; at < count; at++) weights[at] = scores[(tags[at] = best[at])] / total;
    return { tags, weights };
  }
}
