import { countTokens, type Sentence } from '../../corpus/sentence';
import { Heap } from '../tables/heap';
import type { Suggestion } from '../tagger';
import { Doubts } from './doubts';
import { errorsLeft, expectedGain, shareRemoved } from './gain';
import { isOpen, shownSuggestions, type SuggestionSource } from './suggestions';
import { UseTable, type WordPlace } from './use-table';

/** The most tokens that one call tags to bring its estimates up to date: about 5 ms. */
const TOKENS_PER_CALL = 300;
/** How many of a form's uses are scored at once to stand for them all. */
const SAMPLED_USES = 12;
const NEVER = -1;

export interface Question extends WordPlace {
  suggestion: Suggestion;
  /** The errors that the answer is expected to remove, in the whole corpus. */
  gain: number;
  /** The other unchecked uses of its form. */
  otherUses: number;
}

export interface OtherUse extends WordPlace {
  suggestion: Suggestion;
  /** The tagger expects another tag here than on the word asked about. */
  differs: boolean;
}

/**
 * The unchecked words of a corpus, by how many errors an answer is expected to remove. Tagging the corpus after every
 * answer would take seconds, so scores are allowed to age: `update` and `next` score only a sample of the uses that
 * they concern, and `refresh` catches up with the rest when there is time. The caller teaches the tagger.
 */
export class ReviewQueue {
  private readonly sentences: Sentence[];
  private readonly table: UseTable;
  private readonly doubts: Doubts;
  private readonly skipped = new Set<number>();
  /** Counts the changes to the tagger. By sentence, `scoredAt` is the count at which it was last scored. */
  private version = 0;
  private readonly scoredAt: Int32Array;
  /** Where `refresh` goes on, and how many sentences it has yet to pass. */
  private cursor = 0;
  private unrefreshed: number;

  constructor(
    sentences: readonly Sentence[],
    private source: SuggestionSource,
  ) {
    this.sentences = [...sentences];
    this.table = new UseTable(sentences);
    this.doubts = new Doubts(this.table, sentences);
    this.scoredAt = new Int32Array(sentences.length).fill(NEVER);
    this.unrefreshed = sentences.length;
  }

  /** Scores about this many tokens whose scores have aged. Returns the share of the corpus that is up to date. */
  refresh(tokenLimit = Infinity): number {
    const { length } = this.sentences;
    for (let tokens = 0; this.unrefreshed > 0 && tokens < tokenLimit; this.unrefreshed--) {
      tokens += this.scoreIfAged(this.cursor);
      this.cursor = (this.cursor + 1) % length;
    }
    return this.unrefreshed === 0 ? 1 : 1 - this.unrefreshed / length;
  }

  /** Takes over a relearned tagger. */
  setSource(source: SuggestionSource): void {
    this.source = source;
    this.age();
  }

  /** Takes sentences, by their indexes, whose tags have changed. Call it once the tagger has learned them. */
  update(changes: ReadonlyMap<number, Sentence>): void {
    for (const [index, { tokens }] of changes) {
      const before = this.sentences[index].tokens;
      if (tokens.length !== before.length || tokens.some(({ form }, at) => form !== before[at].form)) {
        throw new RangeError('The words of a sentence have changed, which needs a new queue.');
      }
    }
    this.age();
    const forms = new Set<number>();
    for (const [index, sentence] of changes) {
      sentence.tokens.forEach((token, position) => {
        const before = this.sentences[index].tokens[position];
        if (token.tag === before.tag && isOpen(token) === isOpen(before)) return;
        forms.add(this.formAt({ sentence: index, position }));
      });
      this.sentences[index] = sentence;
    }
    for (const form of forms) this.doubts.forget(form);
    for (const index of changes.keys()) this.score(index);
    for (const form of forms) this.scoreSample(form, TOKENS_PER_CALL / forms.size);
  }

  /** The word most worth checking; nothing when every word is checked or skipped. */
  next(): Question | undefined {
    let form = this.bestForm();
    // A score that has aged may be too high, so the best must still be the best when it is scored again.
    for (let tokens = 0; form !== undefined && tokens < TOKENS_PER_CALL; form = this.bestForm()) {
      const spent = this.scoreSample(form, TOKENS_PER_CALL - tokens);
      if (spent === 0) break;
      tokens += spent;
    }
    return form === undefined ? undefined : this.question(this.doubts.ofForm(form).token, this.gainOf(form));
  }

  /** The words to ask about when the answers will come all together, best first. Each is assumed to help its form. */
  batch(count: number): Question[] {
    this.refresh();
    const { table, doubts } = this;
    const { tokenCount } = this.source.tagger;
    const candidates = new Heap<{ token: number; gain: number }>(
      (one, other) => other.gain - one.gain || one.token - other.token,
    );
    for (let form = 0; form < table.formCount; form++) {
      if (this.skipped.has(form)) continue;
      let { decided, open, errors } = doubts.ofForm(form);
      let [remaining, gain] = [1, Infinity];
      const uses = table.usesOf(form).filter((token) => doubts.isOpen(token));
      for (const token of uses.sort((one, other) => doubts.ofToken(other) - doubts.ofToken(one))) {
        const doubt = doubts.ofToken(token) * remaining;
        gain = Math.min(gain, expectedGain({ decided, open, errors, doubt }, tokenCount));
        candidates.push({ token, gain });
        const kept = 1 - shareRemoved(decided);
        [decided, open, errors, remaining] = [decided + 1, open - 1, (errors - doubt) * kept, remaining * kept];
      }
    }
    const questions: Question[] = [];
    for (let best = candidates.pop(); best && questions.length < count; best = candidates.pop()) {
      questions.push(this.question(best.token, best.gain));
    }
    return questions;
  }

  /** The other unchecked uses of a word's form, in text order, from `start` up to `end`. */
  otherUses(place: WordPlace, start: number, end: number): OtherUse[] {
    const asked = this.table.tokenAt(place);
    const { tag } = this.suggestionAt(place);
    const others = this.table
      .usesOf(this.formAt(place))
      .filter((token) => token !== asked && this.doubts.isOpen(token));
    return others.slice(start, end).map((token) => {
      const other = this.table.placeOf(token);
      const suggestion = this.suggestionAt(other);
      return { ...other, suggestion, differs: suggestion.tag !== tag };
    });
  }

  /** For a word that is unchecked. */
  countOtherUses(place: WordPlace): number {
    return this.doubts.ofForm(this.formAt(place)).open - 1;
  }

  /** Leaves a word's form out of the queue. Its errors are still expected. */
  skip(place: WordPlace): void {
    this.skipped.add(this.formAt(place));
  }

  /** Puts back all that was skipped. */
  unskip(): void {
    this.skipped.clear();
  }

  /** `expectedErrors` is among the unchecked words, and is too high until `refresh` has been through them once. */
  totals(): { words: number; unchecked: number; expectedErrors: number } {
    let [unchecked, doubt] = [0, 0];
    for (let form = 0; form < this.table.formCount; form++) {
      const { open, errors } = this.doubts.ofForm(form);
      unchecked += open;
      doubt += errors;
    }
    const checkedSingly = countTokens(this.sentences.filter(({ approved }) => !approved)) - unchecked;
    const expectedErrors = errorsLeft({ unchecked, doubt, checkedSingly }, this.source.tagger);
    return { words: this.table.forms.length, unchecked, expectedErrors };
  }

  private age(): void {
    this.version++;
    this.unrefreshed = this.sentences.length;
  }

  private formAt(place: WordPlace): number {
    return this.table.forms[this.table.tokenAt(place)];
  }

  private gainOf(form: number): number {
    return expectedGain(this.doubts.ofForm(form), this.source.tagger.tokenCount);
  }

  private bestForm(): number | undefined {
    const { tokenCount } = this.source.tagger;
    let best: number | undefined;
    let highest = -Infinity;
    for (let form = 0; form < this.table.formCount; form++) {
      const doubt = this.doubts.ofForm(form);
      if (doubt.open === 0) continue;
      const gain = expectedGain(doubt, tokenCount);
      if (gain > highest && !this.skipped.has(form)) [best, highest] = [form, gain];
    }
    return best;
  }

  private question(token: number, gain: number): Question {
    const place = this.table.placeOf(token);
    const otherUses = this.doubts.ofForm(this.table.forms[token]).open - 1;
    return { ...place, suggestion: this.suggestionAt(place), gain, otherUses };
  }

  private suggestionAt({ sentence, position }: WordPlace): Suggestion {
    return shownSuggestions(this.sentences[sentence], this.source)[position];
  }

  /** Scores the form's most doubtful use, and others spread over the corpus. Returns the tokens that it tagged. */
  private scoreSample(form: number, tokenLimit: number): number {
    const { table, doubts } = this;
    const open = table.usesOf(form).filter((token) => doubts.isOpen(token));
    if (open.length === 0) return 0;
    let tokens = this.scoreIfAged(table.sentenceOf(doubts.ofForm(form).token));
    const stride = Math.ceil(open.length / SAMPLED_USES);
    for (let at = 0; at < open.length && tokens < tokenLimit; at += stride) {
      tokens += this.scoreIfAged(table.sentenceOf(open[at]));
    }
    return tokens;
  }

  private scoreIfAged(index: number): number {
    const { tokens } = this.sentences[index];
    if (this.scoredAt[index] === this.version || !tokens.some(isOpen)) return 0;
    this.score(index);
    return tokens.length;
  }

  private score(index: number): void {
    const sentence = this.sentences[index];
    this.doubts.record(index, sentence, shownSuggestions(sentence, this.source));
    this.scoredAt[index] = this.version;
  }
}
