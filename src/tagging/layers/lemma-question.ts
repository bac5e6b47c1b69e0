import { hashPair, hashText } from '../tables/hash';
import { casingsOf, lemmaKey } from './casing';
import { applyScript } from './edit-script';
import type { LemmaCounts, Script } from './lemma-counts';
import { Clues, type Option, type Question } from './question';
import type { Sources } from './sources';
import { countClass } from './tally';
import { FeatureList, NO_WORD, type LayerWord } from './words';

// Model files hold weights by these features' hashes, so a change to any of them is a change of the file format.

const Clue = {
  none: 1,
  seen: 2,
  seenWithOtherTag: 3,
  dictionary: 4,
  analyser: 5,
  script: 6,
  known: 7,
  listed: 8,
  compound: 9,
  spelling: 10,
};
/** What each clue is worth, in log odds, before anything is learned. */
const Prior = { seen: 5, seenWithOtherTag: 1, dictionary: 12, root: 7, derivedRoot: 2, known: 3, knownWithOtherTag: 1 };
/** Among more scripts than this, one that fits any word and was seen once is offered only if it gives a known lemma. */
const MANY_SCRIPTS = 12;
const SHORTEST_HEAD = 4;
const LONGEST_MODIFIER = 20;
const SURROGATE = /[\uD800-\uDFFF]/;
const HALF_A_LETTER = /\p{Cs}/u;

/** A way to a lemma. Several may lead to the same one. */
export interface Candidate {
  key: string;
  /** As it was stored or listed. Absent when only a script gives it. */
  lemma?: string;
  script?: Script;
  /** What the script made of the form. */
  edited?: string;
}

/** A word's possible lemmas, and what speaks for each. */
export class LemmaQuestion {
  /** In the order of the question's options. */
  readonly candidates: Candidate[] = [];
  readonly question: Question;
  private readonly options: Option[] = [];
  private readonly clues = new Clues();
  private readonly word: LayerWord;
  /** The uses of the form with this tag: as it is typed here, and in any case. */
  private exactUses = 0;
  private uses = 0;

  constructor(
    private readonly counts: LemmaCounts,
    private readonly sources: Sources,
    words: readonly LayerWord[],
    position: number,
  ) {
    const { spelling, tag, tagHash } = (this.word = words[position]);
    for (const [pairing, count] of counts.byForm.of(spelling.folded)) {
      if (pairing.tag === tag) this.uses += count;
      if (pairing.tag === tag && pairing.form === spelling.form) this.exactUses += count;
    }
    const isNew = this.exactUses === 0;
    if (isNew) this.addScripts();
    this.addSeen();
    this.addListed();
    if (isNew) this.candidates.forEach((candidate, index) => this.describe(candidate, index));
    const { options, clues } = this;
    clues.add(options.length, hashPair(Clue.none, countClass(this.exactUses)));
    clues.add(options.length, hashPair(hashPair(Clue.none, tagHash), Number(isNew)));
    this.question = { options, clues, ...(isNew ? newFormFeatures : knownFormFeatures)(words, position) };
  }

  private addScripts(): void {
    const { spelling, tag } = this.word;
    const { unchanged, distinctive, byLemma } = this.counts;
    const scripts = this.counts.scriptsOf(tag);
    const isOwnKey = spelling.folded === spelling.lower;
    const hasSurrogates = SURROGATE.test(spelling.form);
    casingsOf(spelling).forEach((base, casing) => {
      if (base === undefined) return;
      const offer = (script: Script, forms: number): void => {
        const edited = applyScript(script, base);
        if (edited === undefined || (hasSurrogates && HALF_A_LETTER.test(edited))) return;
        const key = isOwnKey ? edited : lemmaKey(edited);
        const isOdd = script !== unchanged && script.matched === 0 && forms === 1 && scripts.of('').size > MANY_SCRIPTS;
        if (isOdd && byLemma.of(key).size === 0) return;
        const matched = Math.min(script.matched, 6);
        const prior = (Math.log(forms + 0.5) + matched) / 2;
        this.clues.add(this.options.length, hashPair(Clue.script, matched * 8 + countClass(forms)), prior);
        this.candidates.push({ key, edited, script });
        this.options.push(script.options[casing]);
      };
      offer(unchanged, scripts.of('').get(unchanged) ?? 0);
      for (const ending of base === '' ? [] : ['', base.slice(-1)]) {
        const ofTag = scripts.of(ending);
        for (const [script, forms] of ofTag) if (script !== unchanged) offer(script, forms);
        // Names inflect like nouns, and the tag may be wrong.
        for (const [script, forms] of distinctive.of(ending)) if (forms > 1 && !ofTag.has(script)) offer(script, 0);
      }
    });
  }

  private addSeen(): void {
    const { spelling, tag, tagHash } = this.word;
    const seen = new Map<number, { exact: number; otherCase: number; otherTag: number }>();
    for (const [pairing, count] of this.counts.byForm.of(spelling.folded)) {
      if (this.exactUses > 0 && pairing.tag !== tag) continue;
      const index = this.indexOf(pairing.lemma, pairing.key);
      const uses = seen.get(index) ?? { exact: 0, otherCase: 0, otherTag: 0 };
      uses[pairing.tag !== tag ? 'otherTag' : pairing.form === spelling.form ? 'exact' : 'otherCase'] += count;
      seen.set(index, uses);
    }
    for (const [index, { exact, otherCase, otherTag }] of seen) {
      if (exact + otherCase > 0) {
        const prior = Prior.seen + Math.log((exact + otherCase / 4) / this.uses);
        this.clues.add(index, hashPair(Clue.seen, countClass(exact) * 8 + countClass(otherCase)), prior);
      } else {
        this.clues.add(index, hashPair(Clue.seenWithOtherTag, tagHash), Prior.seenWithOtherTag);
        this.clues.add(index, hashPair(Clue.seenWithOtherTag, countClass(otherTag)));
      }
    }
  }

  /** The dictionary and the analyser decide a new form, but yield to the linguist's own choices for a known one. */
  private addListed(): void {
    const { word, sources, clues } = this;
    const isNew = Number(this.uses === 0);
    const lemmas = new Set(sources.entriesOf(word.spelling.folded, word.tag).flatMap(({ lemma }) => lemma || []));
    for (const lemma of lemmas) {
      clues.add(this.indexOf(lemma, lemmaKey(lemma)), hashPair(Clue.dictionary, isNew), isNew * Prior.dictionary);
    }
    for (const [root, basis] of new Map(sources.analysesOf(word).map(({ root, basis }) => [root, basis]))) {
      const prior = isNew * (basis === 'derived' ? Prior.derivedRoot : Prior.root);
      clues.add(this.indexOf(root, lemmaKey(root)), hashPair(Clue.analyser, hashText(basis) + isNew), prior);
    }
  }

  /** Whether the result is a known lemma, and how it looks. */
  private describe({ key, script }: Candidate, index: number): void {
    const { tag, tagHash } = this.word;
    const { byLemma, unchanged } = this.counts;
    const add = (kind: number, first: number, second: number, prior = 0): void =>
      this.clues.add(index, hashPair(hashPair(kind, first), second), prior);
    const known = byLemma.of(key);
    if (known.size > 0) {
      let forms = 0;
      for (const pairing of known.keys()) if (pairing.tag === tag) forms++;
      const prior = forms > 0 ? Prior.known : Prior.knownWithOtherTag;
      add(Clue.known, 0, countClass(forms) * 2 + Number(forms < known.size), prior);
      add(Clue.known, tagHash, Math.min(forms, 1) * 2 + Number(script === unchanged));
      add(Clue.known, 1, Math.min(key.length, 7));
    } else {
      for (let cut = 2; cut <= Math.min(key.length - SHORTEST_HEAD, LONGEST_MODIFIER); cut++) {
        if (byLemma.of(key.slice(cut)).size === 0) continue;
        add(Clue.compound, 0, Math.min(8, key.length - cut));
        break;
      }
    }
    if (this.sources.listsLemma(key, tag)) add(Clue.listed, 0, Number(known.size > 0), Prior.known);
    const ending = (length: number): number => hashText(key, Math.max(0, key.length - length));
    for (const length of [1, 2, 4]) add(Clue.spelling, tagHash, ending(length));
    add(Clue.spelling, 0, ending(3));
    add(Clue.spelling, tagHash + 1, hashText(key, 0, Math.min(2, key.length)));
    add(Clue.spelling, 1, Math.min(key.length, 8));
  }

  /** The index of a lemma's first candidate, which is made if there is none. */
  private indexOf(lemma: string, key: string): number {
    const index = this.candidates.findIndex((candidate) => candidate.key === key);
    if (index >= 0) {
      this.candidates[index].lemma ??= lemma;
      return index;
    }
    this.candidates.push({ key, lemma });
    // The numbers of scripts are not negative.
    return this.options.push({ whole: this.exactUses > 0 ? -2 - (hashText(key) >>> 12) : -1, parts: [] }) - 1;
  }
}

type Features = Pick<Question, 'features' | 'wholeFeatures'>;

/** Among a known form's lemmas, the neighbours decide. */
function knownFormFeatures(words: readonly LayerWord[], position: number): Features {
  const [before, word, after, further] = [-1, 0, 1, 2].map((offset) => words[position + offset] ?? NO_WORD);
  const context = [word, before, after, further].map(({ tagHash }) => tagHash);
  context.push(before.spelling.hash, after.spelling.hash, after.spelling.prefixes[0]);
  const features = context.map((value, kind) => hashPair(hashPair(-1 - kind, word.spelling.hash), value));
  return { features, wholeFeatures: features.length };
}

function newFormFeatures(words: readonly LayerWord[], position: number): Features {
  const [before, { spelling, tagHash }, after] = [-1, 0, 1].map((offset) => words[position + offset] ?? NO_WORD);
  const { prefixes, suffixes, shape } = spelling;
  const features = new FeatureList();
  features.next(tagHash);
  features.next(tagHash, suffixes[1]);
  features.next(tagHash, prefixes[1]);
  const wholeFeatures = features.list.length;
  features.next(0);
  for (const suffix of suffixes) features.next(suffix);
  for (let length = 0; length < 4; length++) {
    features.next(suffixes[length], tagHash);
    features.next(prefixes[length]);
  }
  features.next(prefixes[0], tagHash);
  features.next(shape, tagHash);
  features.next(shape, before.tagHash);
  for (const neighbour of [before, after]) {
    features.next(neighbour.tagHash, tagHash);
    features.next(neighbour.spelling.hash);
    features.next(neighbour.spelling.suffixes[1]);
  }
  return { features: features.list, wholeFeatures };
}
