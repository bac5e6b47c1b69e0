import { hashPair, hashText } from '../tables/hash';
import type { Bundle, BundleCounts } from './bundle-counts';
import type { Question } from './question';
import { totalOf, type Counts } from './tally';
import { FeatureList, NO_WORD, type LayerWord } from './words';

// Model files hold weights by these features' hashes, so a change to any of them is a change of the file format.

/** A form rarer than this is also described by the letters inside it. */
const RARE = 3;
const LONGEST_WORD = 30;
/** A word this common may govern another from a few places away, as an adposition does. */
const FUNCTION_WORD = 10;
const REACH_BACK = 5;
const REACH_ON = 3;

const Kind = {
  inner: -1,
  pairFromEnd: -2,
  listed: -3,
  lexical: -4,
  change: -5,
  changeAfterWord: -6,
  affixLength: -7,
  nextToStem: -8,
  lemma: -9,
  lemmaEnding: -10,
  governor: -11,
  inContext: -12,
};

interface Known {
  /** Of the form with its tag. */
  uses: number;
  usual?: Bundle;
  /** The single features that the dictionary and the analyser give it. */
  listedParts: Iterable<number>;
}

/** What a word's grammatical features are predicted from: its letters, its lemma and the words around it. */
export function describeWord(
  counts: BundleCounts,
  words: readonly LayerWord[],
  position: number,
  { uses, usual, listedParts }: Known,
): Pick<Question, 'features' | 'wholeFeatures'> {
  const word = words[position];
  const { spelling, tagHash } = word;
  const { prefixes, suffixes } = spelling;
  const before = words[position - 1] ?? NO_WORD;
  const features = new FeatureList();
  // A form that the counts lack will be just as new when it is asked about, so its name is nothing to learn from.
  const name = uses > 0 ? spelling.hash : 1;
  for (const value of [0, name, suffixes[1], suffixes[2], prefixes[1], before.spelling.hash])
    features.next(value, tagHash);
  const wholeFeatures = features.list.length;

  features.next(usual?.whole ?? -1, tagHash);
  addLetters(features, word, uses);
  addNeighbours(features, words, position, uses);
  addGovernors(features, counts, words, position);
  for (const part of listedParts) features.add(Kind.listed, part);
  if (word.lemma) addLemma(features, word, before, counts.of(word.tag).byLemma.of(word.lemma));
  else for (const part of usual?.parts ?? []) features.add(Kind.lexical, part, tagHash);
  return { features: features.list, wholeFeatures };
}

function addLetters(features: FeatureList, { spelling, tagHash }: LayerWord, uses: number): void {
  const { prefixes, suffixes, folded, shape } = spelling;
  features.next(spelling.hash);
  for (let length = 0; length < 5; length++) features.next(suffixes[length]);
  for (const value of [suffixes[0], suffixes[3], prefixes[0], prefixes[2], prefixes[3], shape])
    features.next(value, tagHash);
  if (uses >= RARE) return;
  const { length } = folded;
  // Where suffixes follow one another, the last hides those before it.
  for (let back = 1; back <= 4 && back + 2 < length; back++) {
    features.add(Kind.pairFromEnd, hashPair(back, hashText(folded, length - back - 2, length - back)), tagHash);
  }
  for (let start = Math.max(1, length - LONGEST_WORD); start + 3 < length; start++) {
    features.add(Kind.inner, hashText(folded, start, start + 3));
  }
}

function addNeighbours(features: FeatureList, words: readonly LayerWord[], position: number, uses: number): void {
  const near = (offset: number): LayerWord => words[position + offset] ?? NO_WORD;
  const { spelling, tagHash } = words[position];
  const [earlier, before, after, later] = [near(-2), near(-1), near(1), near(2)];
  const tagsAfter = hashPair(after.tagHash, later.tagHash);
  const withTag = [
    before.tagHash,
    after.tagHash,
    hashPair(before.tagHash, earlier.tagHash),
    tagsAfter,
    hashPair(after.tagHash, before.tagHash),
    hashPair(earlier.spelling.hash, before.tagHash),
    hashPair(before.spelling.hash, after.tagHash),
    earlier.spelling.hash,
    after.spelling.hash,
    later.spelling.hash,
    before.spelling.suffixes[1],
    after.spelling.suffixes[1],
    after.spelling.prefixes[1],
  ];
  for (const value of withTag) features.next(value, tagHash);
  features.next(before.spelling.hash);
  features.next(before.spelling.hash, spelling.suffixes[1]);
  features.next(before.spelling.hash, spelling.prefixes[1]);
  if (uses === 0) return;
  const withName = [
    before.tagHash,
    after.tagHash,
    before.spelling.hash,
    after.spelling.hash,
    tagsAfter,
    after.spelling.prefixes[1],
  ];
  withName.forEach((value, kind) => features.add(Kind.inContext, hashPair(kind, value), spelling.hash));
}

/** The common words beyond the next ones, each the nearest of its tag. */
function addGovernors(
  features: FeatureList,
  counts: BundleCounts,
  words: readonly LayerWord[],
  position: number,
): void {
  for (let step = -1; step <= 1; step += 2) {
    const passed: number[] = [];
    for (let distance = 1; distance <= (step < 0 ? REACH_BACK : REACH_ON); distance++) {
      const at = position + step * distance;
      if (at < 0 || at >= words.length) break;
      const { spelling, tagHash } = words[at];
      if (distance > 1 && !passed.includes(tagHash) && totalOf(counts.byForm.of(spelling.folded)) >= FUNCTION_WORD) {
        features.add(Kind.governor, hashPair(step, spelling.hash), words[position].tagHash);
      }
      passed.push(tagHash);
    }
  }
}

/** The lemma shows the affix, and its other forms show what does not inflect, such as a noun's gender. */
function addLemma(
  features: FeatureList,
  { spelling, tagHash, lemma = '' }: LayerWord,
  before: LayerWord,
  ofLemma: Counts<Bundle>,
): void {
  const form = spelling.form.startsWith(lemma[0]) ? spelling.form : spelling.lower;
  let [start, end] = [0, 0];
  while (start < lemma.length && lemma[start] === form[start]) start++;
  while (end < lemma.length && lemma.at(-1 - end) === form.at(-1 - end)) end++;
  const isSuffix = start >= end;
  const affix = isSuffix ? form.slice(start) : form.slice(0, form.length - end);
  const change = hashPair(
    hashText(affix),
    isSuffix ? hashText(lemma, start) : 1 + hashText(lemma, 0, lemma.length - end),
  );
  features.add(Kind.change, change, tagHash);
  features.add(Kind.changeAfterWord, change, before.spelling.hash);
  features.add(Kind.affixLength, Math.min(affix.length, 7), tagHash);
  for (let length = 1; length <= 3 && length < affix.length; length++) {
    features.add(
      Kind.nextToStem,
      isSuffix ? hashText(affix, 0, length) : hashText(affix, affix.length - length),
      tagHash,
    );
  }
  features.add(Kind.lemma, hashText(lemma), tagHash);
  features.add(Kind.lemmaEnding, hashText(lemma, Math.max(0, lemma.length - 3)), tagHash);
  if (ofLemma.size === 0) return;
  const byPart = new Map<number, number>();
  for (const [{ parts }, count] of ofLemma) for (const part of parts) byPart.set(part, (byPart.get(part) ?? 0) + count);
  const half = totalOf(ofLemma) / 2;
  for (const [part, count] of byPart) if (count > half) features.add(Kind.lexical, part, tagHash);
}
