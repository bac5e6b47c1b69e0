import { joinFeatures } from '../../corpus/features';
import { hashPair, hashText } from '../tables/hash';
import { inOrder, type Bundle, type BundleCounts } from './bundle-counts';
import { Clues, type Question } from './ranker';
import type { Sources } from './sources';
import { countClass, totalOf } from './tally';
import { FeatureList, NO_WORD, type LayerWord } from './words';

// Model files hold weights by these features' hashes, so a change to any of them is a change of the file format.

/** A form seen this often with a tag is offered only the bundles that it has had. */
const COMMON = 8;
/** A form rarer than this is also described by the letters inside it. */
const RARE = 3;
const LONGEST_WORD = 30;

const Clue = { none: 1, seen: 2, seenWithOtherTag: 3, dictionary: 4, analyser: 5 };
/** What each clue is worth, in log odds, before anything is learned. */
const Prior = { none: -1, seen: 3, dictionary: 8, analyser: 4 };
const Kind = { inner: -1, lexical: -2, listed: -3, change: -4, changeAfterWord: -5, lemma: -6, lemmaEnding: -7 };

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

  const features = new FeatureList();
  const wholeFeatures = addContext(features, words, position, uses, usual);
  for (const part of listedParts) features.add(Kind.listed, part);
  if (word.lemma) addLemma(features, words, position, counts.of(tag).byLemma.of(word.lemma));
  else for (const part of usual?.parts ?? []) features.add(Kind.lexical, part, tagHash);
  return { options, clues, features: features.list, wholeFeatures, usual };
}

/** Returns how many of the features, from the first, also weigh whole bundles. */
function addContext(
  features: FeatureList,
  words: readonly LayerWord[],
  position: number,
  uses: number,
  usual?: Bundle,
): number {
  const near = (offset: number): LayerWord => words[position + offset] ?? NO_WORD;
  const [earlier, before, { spelling, tagHash }, after, later] = [near(-2), near(-1), near(0), near(1), near(2)];
  const { prefixes, suffixes, folded } = spelling;
  // A form that the counts lack will be just as new when it is asked about, so its name is nothing to learn from.
  const name = uses > 0 ? spelling.hash : 1;
  const withTag = (value: number): void => features.next(value, tagHash);
  [0, name, suffixes[1], prefixes[1], before.spelling.hash].forEach(withTag);
  const wholeFeatures = features.list.length;

  features.next(spelling.hash);
  withTag(spelling.shape);
  for (let length = 0; length < 5; length++) features.next(suffixes[length]);
  for (let length = 0; length < 4; length++) {
    withTag(suffixes[length]);
    withTag(prefixes[length]);
  }
  for (const neighbour of [before, after]) {
    withTag(neighbour.tagHash);
    withTag(neighbour.spelling.suffixes[1]);
    features.next(neighbour.tagHash, name);
    features.next(neighbour.spelling.hash, name);
  }
  withTag(hashPair(before.tagHash, earlier.tagHash));
  withTag(hashPair(after.tagHash, later.tagHash));
  withTag(hashPair(after.tagHash, before.tagHash));
  withTag(hashPair(earlier.spelling.hash, before.tagHash));
  for (const neighbour of [earlier, after, later]) withTag(neighbour.spelling.hash);
  withTag(after.spelling.prefixes[1]);
  features.next(before.spelling.hash);
  features.next(before.spelling.hash, suffixes[1]);
  features.next(before.spelling.hash, prefixes[1]);
  withTag(usual?.whole ?? -1);
  features.next(usual?.whole ?? -1, before.tagHash);
  const end = uses < RARE ? Math.min(folded.length, LONGEST_WORD) : 0;
  for (let start = 1; start + 3 < end; start++) features.add(Kind.inner, hashText(folded, start, start + 3));
  return wholeFeatures;
}

/** What the form has that its lemma lacks, and the other way round, at the end where they differ. */
function changeBetween(form: string, lemma: string): number {
  let [start, end] = [0, 0];
  while (start < lemma.length && lemma[start] === form[start]) start++;
  while (end < lemma.length && lemma.at(-1 - end) === form.at(-1 - end)) end++;
  if (start >= end) return hashPair(hashText(form, start), hashText(lemma, start));
  return hashPair(hashText(form, 0, form.length - end), 1 + hashText(lemma, 0, lemma.length - end));
}

/** The lemma shows the affix, and its other forms show what does not inflect, such as a noun's gender. */
function addLemma(
  features: FeatureList,
  words: readonly LayerWord[],
  position: number,
  ofLemma: ReadonlyMap<Bundle, number>,
): void {
  const { spelling, tagHash, lemma = '' } = words[position];
  const change = changeBetween(spelling.form.startsWith(lemma[0]) ? spelling.form : spelling.lower, lemma);
  features.add(Kind.change, change, tagHash);
  features.add(Kind.changeAfterWord, change, (words[position - 1] ?? NO_WORD).spelling.hash);
  features.add(Kind.lemma, hashText(lemma), tagHash);
  features.add(Kind.lemmaEnding, hashText(lemma, Math.max(0, lemma.length - 3)), tagHash);
  const byPart = new Map<number, number>();
  for (const [{ parts }, count] of ofLemma) for (const part of parts) byPart.set(part, (byPart.get(part) ?? 0) + count);
  const half = totalOf(ofLemma) / 2;
  for (const [part, count] of byPart) if (count > half) features.add(Kind.lexical, part, tagHash);
}
