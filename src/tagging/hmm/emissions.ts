import type { Lexicon } from '../lexicon/lexicon';
import type { Tags } from '../lexicon/tags';
import { Casing, type Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import type { WordAnalyses } from '../morphology/word-analyses';
import { bestTags, highestScore, normalise, type Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import type { Guesser } from './guesser';

/** How many occurrences each kind of evidence is worth, beside the word's own counts. */
const GUESS_WEIGHT = 0.25;
const OTHER_CASE_WEIGHT = 1;
const NAME_OTHER_CASE_WEIGHT = 0.2;
const DICTIONARY_FIRST_WEIGHT = 4;
const DICTIONARY_OTHER_WEIGHT = 1;
/** The share of the guess that goes to the tags that the analyser allows, besides what they have already. */
const ANALYSER_SHARE = 0.8;
const ANALYSER_EVEN = 0.02;
/** A word this frequent needs no guess. */
const FREQUENT = 20;
/** A known word's long affixes are mostly its own, and would only repeat its counts. */
const KNOWN_AFFIX_LENGTH = 3;
/** Tags far behind the best are dropped, which is what keeps a large tagset cheap. */
const EMISSION_BEAM = 0.003;
const MAX_CANDIDATES = 10;

/** P(tag | word), from the corpus, the dictionaries, the guesser and the analyser together. */
export class Emissions {
  private readonly cache = new WordCache((word) => this.estimate(word));
  private scores = new Float64Array(0);

  constructor(
    private readonly tags: Tags,
    private readonly lexicon: Lexicon,
    private readonly guesser: Guesser,
    private readonly analyses: WordAnalyses,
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
    if (byKey.total(word.keyId) < FREQUENT) this.guess(word, scores);
    else scores.fill(0);

    const inAnyCase = byFolded.total(word.foldedId);
    if (inAnyCase > 0 && (word.casing === Casing.capital || inAnyCase !== byKey.total(word.keyId))) {
      const weight = word.casing === Casing.capital ? NAME_OTHER_CASE_WEIGHT : OTHER_CASE_WEIGHT;
      byFolded.addTo(scores, word.foldedId, weight / Math.sqrt(inAnyCase) / GUESS_WEIGHT);
    }
    byKey.addTo(scores, word.keyId, 1 / GUESS_WEIGHT);
    dictionary.tagsOf(word).forEach((tag, rank) => {
      scores[tag] += (rank === 0 ? DICTIONARY_FIRST_WEIGHT : DICTIONARY_OTHER_WEIGHT) / GUESS_WEIGHT;
    });

    let total = 0;
    for (let tag = 1; tag < size; tag++) total += scores[tag];
    const tags = bestTags(scores, size, highestScore(scores, size) * EMISSION_BEAM, MAX_CANDIDATES);
    return { tags, weights: tags.map((tag) => scores[tag] / total) };
  }
}
