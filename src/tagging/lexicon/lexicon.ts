import { TagCounts } from '../tables/tag-counts';
import type { Dictionary } from './dictionary';
import { NO_TAG } from './tags';
import { Casing, type Vocabulary, type Word } from './vocabulary';

const TOKENS = 0;
const SEEN_ONCE = 1;

/** What is known of each word: its tags in the goal corpus, and in the dictionaries. */
export class Lexicon {
  /** By `Word.id`. The other tables follow from this one. */
  readonly byWord = new TagCounts();
  /** By `Word.keyId`. */
  readonly byKey = new TagCounts();
  /** By `Word.foldedId`, leaving out capitals inside a sentence, which tend to mark another word: a name. */
  readonly byFolded = new TagCounts();
  /** Two rows: all tokens, and the words that occur once. */
  private readonly overall = new TagCounts();

  constructor(
    private readonly vocabulary: Vocabulary,
    readonly dictionary: Dictionary,
  ) {}

  get tokenCount(): number {
    return this.overall.total(TOKENS);
  }

  /** Returns how often the word now has the tag. */
  add(word: Word, tag: number, amount: number): number {
    this.countIfSeenOnce(word, -1);
    this.byKey.add(word.keyId, tag, amount);
    this.countIfSeenOnce(word, 1);
    if (word.casing !== Casing.capital) this.byFolded.add(word.foldedId, tag, amount);
    this.overall.add(TOKENS, tag, amount);
    return this.byWord.add(word.id, tag, amount);
  }

  /** The word's tags in the corpus, commonest first: under its own spelling, or failing that in another case. */
  counts(word: Word): { tag: number; count: number }[] {
    return this.usesOwnSpelling(word) ? this.byKey.entries(word.keyId) : this.byFolded.entries(word.foldedId);
  }

  /** The uses that `counts` leaves out for having other capitals. It walks the whole vocabulary, so is not for tagging. */
  countsInOtherCase(word: Word): { tag: number; count: number }[] {
    const others = new TagCounts();
    for (const { id, foldedId } of this.vocabulary.words) {
      if (foldedId === word.foldedId) for (const { tag, count } of this.byWord.entries(id)) others.add(0, tag, count);
    }
    for (const { tag, count } of this.counts(word)) others.add(0, tag, -count);
    return others.entries(0);
  }

  frequency(word: Word): number {
    return this.usesOwnSpelling(word) ? this.byKey.total(word.keyId) : this.byFolded.total(word.foldedId);
  }

  commonestTag(word: Word): number {
    return this.usesOwnSpelling(word) ? this.byKey.commonest(word.keyId) : this.byFolded.commonest(word.foldedId);
  }

  isKnown(word: Word): boolean {
    return this.byKey.total(word.keyId) > 0 || this.frequency(word) > 0 || this.dictionary.tagsOf(word).length > 0;
  }

  knowsAll(words: readonly Word[]): boolean {
    for (let at = 0; at < words.length; at++) if (!this.isKnown(words[at])) return false;
    return true;
  }

  /** Its tags in the corpus, commonest first, and then the others that a dictionary gives it. */
  tagsOf(word: Word): number[] {
    const tags = this.counts(word).map(({ tag }) => tag);
    for (const tag of this.dictionary.tagsOf(word)) if (!tags.includes(tag)) tags.push(tag);
    return tags;
  }

  /** Every known spelling. */
  keys(): string[] {
    const { spellings } = this.vocabulary;
    const keys: string[] = [];
    for (let id = 0; id < spellings.size; id++) if (this.byKey.total(id) > 0) keys.push(spellings.name(id));
    return keys.concat(this.dictionary.keys());
  }

  /** Whether exactly this spelling, given in two pieces, is known. */
  hasKey(head: string, tail = ''): boolean {
    const { vocabulary, dictionary } = this;
    if (this.byKey.total(vocabulary.spellings.findJoined(head, tail)) > 0) return true;
    return dictionary.size > 0 && dictionary.tagsOfKey(head + tail).length > 0;
  }

  keyCanHave(key: string, tag: number): boolean {
    const count = this.byKey.count(this.vocabulary.spellings.find(key), tag);
    return count > 0 || this.dictionary.tagsOfKey(key).includes(tag);
  }

  /** The commonest tag among the words seen once, or else among all; none in an empty corpus. */
  openClassTag(): number {
    const tag = this.overall.commonest(SEEN_ONCE);
    return tag === NO_TAG ? this.overall.commonest(TOKENS) : tag;
  }

  private usesOwnSpelling(word: Word): boolean {
    return word.casing === Casing.capital || this.byKey.total(word.keyId) > 0;
  }

  private countIfSeenOnce(word: Word, amount: number): void {
    if (this.byKey.total(word.keyId) === 1) this.overall.add(SEEN_ONCE, this.byKey.commonest(word.keyId), amount);
  }
}
