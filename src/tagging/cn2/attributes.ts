import type { Statistics } from '../statistics';
import { NO_TAG } from '../lexicon/tags';
import { Casing, type Word } from '../lexicon/vocabulary';
import type { GroupPlace } from '../morphology/verb-groups';
import { cutsOf } from '../rules/spelling';
import type { Attribute } from './rules';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

const LONGEST_SUFFIX = 4;
const LONGEST_PREFIX = 4;
/** A tag with a smaller share of a word's occurrences is taken for a slip, and left out of its scheme. */
const LEAST_SHARE = 0.03;
const CASING_NAMES = Object.keys(Casing);

/** A token whose tag is in doubt. */
export interface Case {
  position: number;
  /** Its candidate tags, in rising order; none for an unknown word. */
  scheme: number[];
  /** One for each of the attributes. */
  values: (string | null)[];
  /** Its tag if no rule covers it: its commonest in the corpus, or else the first guess. */
  fallback: number;
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at + 1);
}

/** Describes tokens as CN2 sees them. */
export class Attributes {
  /** Between equally good rules, the one with the earlier attribute is learned. */
  readonly list: Attribute[];

  constructor(private readonly statistics: Statistics) {
    const { cn2, affixLength } = statistics.setup.settings;
    const neighbours = upTo(cn2.window).flatMap((distance) => [-distance, distance]);
    const ofKind = (kind: Attribute['kind'], extents = [0]): Attribute[] => extents.map((extent) => ({ kind, extent }));
    const own = [
      ...ofKind('commonest'),
      ...ofKind('word'),
      ...ofKind('casing'),
      ...ofKind('suffix', upTo(Math.min(LONGEST_SUFFIX, affixLength))),
      ...ofKind('prefix', upTo(Math.min(LONGEST_PREFIX, affixLength))),
    ];
    this.list = [...ofKind('tag', neighbours), ...ofKind('group'), ...(cn2.wordFeatures ? own : [])];
  }

  /** `guesses` stands in for the neighbours' true tags, which nobody knows at tagging time. */
  cases(words: readonly Word[], guesses: readonly number[]): Case[] {
    const { tags, grouper, lexicon } = this.statistics;
    const names = guesses.map((tag) => tags.name(tag));
    const places = grouper.places(names);
    const cases: Case[] = [];
    words.forEach((word, position) => {
      const scheme = this.schemeOf(word);
      if (scheme.length === 1 && lexicon.isKnown(word)) return;
      const fallback = lexicon.frequency(word) > 0 ? lexicon.commonestTag(word) : guesses[position];
      const cuts = cutsOf(word.folded);
      const values = this.list.map((attribute) =>
        attribute.kind === 'tag'
          ? (names[position + attribute.extent] ?? null)
          : this.ownValue(attribute, word, cuts, places[position]),
      );
      cases.push({ position, scheme, values, fallback });
    });
    return cases;
  }

  private schemeOf(word: Word): number[] {
    const { lexicon, analyses } = this.statistics;
    const least = LEAST_SHARE * lexicon.frequency(word);
    const scheme = lexicon
      .counts(word)
      .filter(({ count }, rank) => rank === 0 || count >= least)
      .map(({ tag }) => tag);
    for (const tag of lexicon.dictionary.tagsOf(word)) if (!scheme.includes(tag)) scheme.push(tag);
    // Once one occurrence would be a slip, the corpus knows the word better than the analyser does.
    if (least <= 1) for (const tag of analyses.of(word).tags) if (!scheme.includes(tag)) scheme.push(tag);
    return scheme.length < 2 ? scheme : scheme.sort((one, other) => one - other);
  }

  private ownValue({ kind, extent }: Attribute, word: Word, cuts: readonly number[], place: GroupPlace): string | null {
    switch (kind) {
      case 'group':
        return place;
      case 'commonest': {
        const tag = this.statistics.lexicon.commonestTag(word);
        return tag === NO_TAG ? null : this.statistics.tags.name(tag);
      }
      case 'casing':
        return CASING_NAMES[word.casing];
      case 'suffix':
        return extent < cuts.length ? word.folded.slice(cuts[cuts.length - 1 - extent]) : null;
      case 'prefix':
        return extent < cuts.length ? word.folded.slice(0, cuts[extent]) : null;
      default:
        return word.folded;
    }
  }
}
