import { joinFeatures } from '../../corpus/features';
import { hashPair } from '../tables/hash';
import { inOrder, type Bundle, type BundleCounts } from './bundle-counts';
import { Clues, type Question } from './question';
import type { Sources } from './sources';
import { countClass, totalOf } from './tally';
import { describeWord } from './word-description';
import type { LayerWord } from './words';

// Model files hold weights by these features' hashes, so a change to any of them is a change of the file format.

/** A form seen this often with a tag is offered only the bundles that it has had. */
const COMMON = 8;
/** How many of a rare form's endings, from the longest that known forms have, give clues. */
const ENDINGS = 2;

const Clue = { none: 1, seen: 2, seenWithOtherTag: 3, dictionary: 4, analyser: 5, ending: 6 };
/** What each clue is worth, in log odds, before anything is learned. */
const Prior = { none: -1, seen: 3, dictionary: 8, analyser: 4 };

/** What the counts, the dictionary and the analyser say of a word's features, before its neighbours' are known. */
export interface FeaturesQuestion extends Question {
  options: readonly Bundle[];
  /** The form's commonest bundle with its tag, or else one that is listed for it. */
  usual?: Bundle;
}

/** The bundles that the dictionary and the analyser give a word. */
export function listedBundles(sources: Sources, word: LayerWord): Record<'dictionary' | 'analyser', string[]> {
  const entries = sources.entriesOf(word.spelling.folded, word.tag);
  return {
    dictionary: [...new Set(entries.flatMap(({ features }) => features || []))],
    analyser: [...new Set(sources.analysesOf(word).flatMap(({ features }) => joinFeatures(features) || []))],
  };
}

/**
 * The options that a listed bundle speaks for: itself if the corpus has it, or else those that complete it, as a
 * dictionary may give a noun's gender alone. Failing both it is a new option, unless the corpus has another notation.
 */
function optionsFor(listed: Bundle, ofTag: readonly Bundle[], mayBeForeign: boolean): readonly Bundle[] {
  if (ofTag.includes(listed)) return [listed];
  const fuller = ofTag.filter(({ parts }) => listed.parts.every((part) => parts.includes(part)));
  if (fuller.length > 0) return fuller;
  const names = ofTag.flatMap((bundle) => bundle.names);
  return mayBeForeign && names.length > 0 && !listed.names.some((name) => names.includes(name)) ? [] : [listed];
}

export function featuresQuestion(
  counts: BundleCounts,
  sources: Sources,
  words: readonly LayerWord[],
  position: number,
): FeaturesQuestion {
  const word = words[position];
  const { spelling, tag, tagHash } = word;
  const seen = counts.of(tag).byForm.of(spelling.folded);
  const uses = totalOf(seen);
  let options = uses >= COMMON ? inOrder(seen) : counts.bundlesOf(tag);
  let usual: Bundle | undefined;
  let most = 0;
  const clues = new Clues();
  for (const [bundle, count] of seen) {
    if (!usual || count > most || (count === most && bundle.whole < usual.whole)) [usual, most] = [bundle, count];
    const index = options.indexOf(bundle);
    const prior = Prior.seen + Math.log(count / uses) / 2;
    clues.add(index, hashPair(Clue.seen, countClass(count) * 8 + countClass(uses - count)), prior);
    clues.add(index, hashPair(Clue.seen, tagHash));
  }
  if (uses === 0) {
    for (const bundle of counts.byForm.of(spelling.folded).keys()) {
      if (options.includes(bundle)) clues.add(options.indexOf(bundle), hashPair(Clue.seenWithOtherTag, tagHash));
    }
  }
  const listedParts = new Set<number>();
  if (uses < COMMON) {
    const listed = listedBundles(sources, word);
    for (const source of ['dictionary', 'analyser'] as const) {
      const bundles = listed[source].map((text) => counts.bundle(text));
      const favoured = bundles.flatMap((bundle) => optionsFor(bundle, counts.bundlesOf(tag), source === 'analyser'));
      for (const bundle of new Set(favoured)) {
        if (!options.includes(bundle)) options = [...options, bundle];
        clues.add(options.indexOf(bundle), hashPair(Clue[source], Math.min(uses, 1)), uses === 0 ? Prior[source] : 0);
        usual ??= bundle;
      }
      for (const { parts } of bundles) for (const part of parts) listedParts.add(part);
    }
  }
  clues.add(options.length, hashPair(Clue.none, countClass(uses)), Prior.none);
  clues.add(options.length, hashPair(Clue.none, tagHash));
  if (options.length < 2) return { options, clues, features: [], wholeFeatures: 0, usual: options[0] };

  if (uses < 2) addEndingClues(clues, options, counts, word, uses);
  const { features, wholeFeatures } = describeWord(counts, words, position, { uses, usual, listedParts });
  return { options, clues, features, wholeFeatures, usual };
}

/** The bundles of the known forms that end most like the word: a rare ending then counts as much as a common one. */
function addEndingClues(
  clues: Clues,
  options: readonly Bundle[],
  counts: BundleCounts,
  word: LayerWord,
  uses: number,
): void {
  const { suffixes } = word.spelling;
  const { byEnding } = counts.of(word.tag);
  for (let length = suffixes.length - 1, found = 0; length >= 1 && found < ENDINGS; length--) {
    const bundles = byEnding.of(suffixes[length]);
    if (bundles.size === 0) continue;
    const kind = hashPair(Clue.ending, (length * ENDINGS + found++) * 2 + uses);
    const total = totalOf(bundles);
    for (const [bundle, forms] of bundles) {
      if (forms * 8 >= total) clues.add(options.indexOf(bundle), hashPair(kind, Math.floor((5 * forms) / (total + 1))));
    }
  }
}
