import { NO_TAG } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import type { Statistics } from '../statistics';
import type { Distribution } from '../tables/distribution';
import { withRoom } from '../tables/grow';
import { hashPair, hashText } from '../tables/hash';
import { Kind, LONGEST_AFFIX, LONGEST_WORD } from './kinds';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

/** A word rarer than this is also described by its pairs of letters, and the longest known word inside it. */
const RARE = 3;
const SHORTEST_STEM = 3;
/** A tag belongs to a word's ambiguity class when it is at least this likely. */
const CLASS_SHARE = 0.15;

/** What the counts say of a sentence. In training they must not have counted it, or the CRF would trust them blindly. */
export interface HmmOutput {
  words: readonly Word[];
  /** P(tag | word), the HMM's choices, and its probabilities in context. */
  columns: readonly Distribution[];
  path: readonly number[];
  marginals: readonly Distribution[];
}

/**
 * A sentence's facts are all that its features owe to the counts, in an eighth of the room of the features. There are
 * FACTS numbers a token, and after them all come the features that only the counts can give, token by token.
 */
export const FACTS = 3;
/** The likeliest tag times FREQUENCIES, plus the word's frequency up to RARE. */
export const TAG_AND_FREQUENCY = 0;
export const FREQUENCIES = RARE + 1;
export const AMBIGUITY_CLASS = 1;
/** How many features the counts give the token, or NO_FEATURES if it has one candidate and so needs none at all. */
export const FEATURE_COUNT = 2;
export const NO_FEATURES = -1;

export class FactWriter {
  private facts = new Int32Array(1024);
  private size = 0;

  constructor(private readonly statistics: Statistics) {}

  /** The next call overwrites the result. */
  write({ words, columns }: HmmOutput, hasRivals: (position: number) => boolean): Int32Array {
    const { lexicon, analyses, grouper, tags } = this.statistics;
    const groupPlaces = analyses.hasTables && grouper.places(columns.map((column) => tags.name(column.tags[0])));
    this.facts = withRoom(this.facts, (this.size = words.length * FACTS));
    for (let position = 0; position < words.length; position++) {
      const word = words[position];
      const frequency = Math.min(RARE, lexicon.frequency(word));
      const start = this.size;
      const needsFeatures = hasRivals(position);
      if (needsFeatures) {
        if (word.capitalised)
          this.add(Kind.lowerCase, hashPair(word.casing, lexicon.byFolded.commonest(word.foldedId)));
        if (frequency < RARE) this.addParts(word);
        if (groupPlaces) this.addAnalyses(word, groupPlaces[position], frequency);
      }
      const at = position * FACTS;
      this.facts[at + TAG_AND_FREQUENCY] = columns[position].tags[0] * FREQUENCIES + frequency;
      this.facts[at + AMBIGUITY_CLASS] = ambiguityClass(columns[position], frequency > 0 || lexicon.isKnown(word));
      this.facts[at + FEATURE_COUNT] = needsFeatures ? this.size - start : NO_FEATURES;
    }
    return this.facts.subarray(0, this.size);
  }

  private addParts({ folded }: Word): void {
    const end = Math.min(folded.length, LONGEST_WORD);
    for (let start = 1; start + 2 < end; start++) this.add(Kind.innerPair, hashText(folded, start, start + 2));
    const { spellings } = this.statistics.vocabulary;
    const longest = Math.min(LONGEST_AFFIX, folded.length - SHORTEST_STEM);
    for (let cut = 1; cut <= longest; cut++) {
      if (this.addStem(Kind.afterPrefix, spellings.find(folded, cut), hashText(folded, 0, cut))) break;
    }
    for (let cut = folded.length - 1; cut >= folded.length - longest; cut--) {
      if (this.addStem(Kind.beforeSuffix, spellings.find(folded, 0, cut), hashText(folded, cut))) break;
    }
  }

  private addStem(kind: number, spelling: number, affix: number): boolean {
    const tag = this.statistics.lexicon.byFolded.commonest(spelling);
    if (tag === NO_TAG) return false;
    this.add(kind, tag);
    this.add(kind, hashPair(tag, affix));
    return true;
  }

  private addAnalyses(word: Word, groupPlace: string, frequency: number): void {
    const { tags, features } = this.statistics.analyses.of(word);
    const scheme = tags.reduce((hash, tag) => hashPair(hash, tag), 1);
    this.add(Kind.scheme, hashPair(0, scheme));
    this.add(Kind.scheme, hashPair(1 + frequency, scheme));
    this.add(Kind.group, hashPair(hashText(groupPlace), scheme));
    for (const tag of tags) this.add(Kind.analysis, tag);
    for (const feature of features) this.add(Kind.analysis, feature);
  }

  private add(kind: number, value: number): void {
    if (this.size === this.facts.length) this.facts = withRoom(this.facts, this.size + 1);
    this.facts[this.size++] = hashPair(kind, value);
  }
}

/** The word's likely tags in order, and whether it is known. */
function ambiguityClass({ tags, weights }: Distribution, isKnown: boolean): number {
  let hash = isKnown ? 1 : 2;
  for (let at = 0; at < tags.length; at++) if (weights[at] >= CLASS_SHARE) hash = hashPair(hash, tags[at]);
  return hash;
}
