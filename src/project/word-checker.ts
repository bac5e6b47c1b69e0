import { auditResult, drawAudit, type AuditResult } from '../tagging/review/audit';
import { ReviewQueue } from '../tagging/review/queue';
import { isOpen, shownSuggestions, type SuggestionSource } from '../tagging/review/suggestions';
import type { WordPlace } from '../tagging/review/use-table';
import type { Choice } from '../tagging/tagger';
import type { AuditDraw } from './audit';
import { wordInContext, type WordInContext } from './concordance';
import type { StoredSentence, WordId } from './stored-sentence';

/** Words on each side of a use. The word that is asked about has its whole sentence. */
const CONTEXT = 9;

/** Below this, the tagger's guesses for the uses of a new word differ by chance. Set by judgement, not tuned. */
const SURE_ENOUGH = 0.5;

export interface WordUse extends WordInContext {
  /** Absent while the tagger has nothing to go by. */
  tag?: string;
  /** The tagger expects another tag here than on the word that is asked about. */
  differs: boolean;
}

export interface WordQuestion {
  word: WordUse;
  /** The suggestion first. In an audit it is the one of the draw, and no chances are given, lest they sway the answer. */
  choices: (Pick<Choice, 'tag'> & Partial<Choice>)[];
  isNew: boolean;
  /** The first of the form's other unchecked uses, and how many there are. */
  uses: WordUse[];
  useCount: number;
}

export type CheckTotals = ReturnType<ReviewQueue['totals']> & { hasLearned: boolean };

export interface AuditProgress {
  question?: WordQuestion;
  size: number;
  result: AuditResult | null;
}

function hasSameWords(first: StoredSentence, second: StoredSentence): boolean {
  const { tokens } = second;
  return (
    first.id === second.id &&
    first.tokens.length === tokens.length &&
    first.tokens.every(({ form }, at) => form === tokens[at].form)
  );
}

/** The review queue and the audit over a project's sentences, with words named by sentence id. It teaches nothing. */
export class WordChecker {
  private sentences: StoredSentence[] = [];
  private indexes = new Map<string, number>();
  private queue: ReviewQueue;

  constructor(private source: SuggestionSource) {
    this.queue = new ReviewQueue([], source);
  }

  /** Takes the project as it is now. Scores are kept unless sentences or words have changed. */
  setSentences(sentences: readonly StoredSentence[]): void {
    const old = this.sentences;
    if (
      old.length === sentences.length &&
      sentences.every((each, at) => each === old[at] || hasSameWords(each, old[at]))
    ) {
      return this.update(sentences.filter((each, at) => each !== old[at]));
    }
    this.sentences = [...sentences];
    this.indexes = new Map(sentences.map(({ id }, index) => [id, index]));
    this.queue = new ReviewQueue(sentences, this.source);
  }

  /** Takes sentences whose values have changed, once the tagger has learned them. */
  update(changed: readonly StoredSentence[]): void {
    const changes = new Map<number, StoredSentence>();
    for (const sentence of changed) {
      const index = this.indexes.get(sentence.id);
      if (index !== undefined && hasSameWords(sentence, this.sentences[index])) changes.set(index, sentence);
    }
    if (changes.size > 0) this.queue.update(changes);
    for (const [index, sentence] of changes) this.sentences[index] = sentence;
  }

  setSource(source: SuggestionSource): void {
    this.source = source;
    this.queue.setSource(source);
  }

  /** Returns the share of the corpus whose scores are up to date. */
  refresh(tokenLimit: number): number {
    return this.queue.refresh(tokenLimit);
  }

  totals(): CheckTotals {
    return { ...this.queue.totals(), hasLearned: this.source.tagger.tokenCount > 0 };
  }

  skip(word: WordId): void {
    const place = this.placeOf(word);
    if (place) this.queue.skip(place);
  }

  unskip(): void {
    this.queue.unskip();
  }

  /** About `wanted` if it is still unchecked, and otherwise about the word most worth a look. */
  question(mostUses: number, wanted?: WordId): WordQuestion | undefined {
    const given = wanted && this.placeOf(wanted);
    const place = given && isOpen(this.sentences[given.sentence].tokens[given.position]) ? given : this.queue.next();
    if (!place) return undefined;
    const suggestion = shownSuggestions(this.sentences[place.sentence], this.source)[place.position];
    const { tag, confidence, alternatives, isNew } = suggestion;
    const { origin } = this.sentences[place.sentence].tokens[place.position];
    const isBlank = isNew && origin === undefined && this.source.tagger.tokenCount === 0;
    const uses = this.queue.otherUses(place, 0, mostUses);
    return {
      word: this.useAt(place, Infinity, isBlank ? undefined : tag),
      choices: isBlank ? [] : [{ tag, probability: confidence }, ...alternatives],
      isNew,
      uses: uses.map((use) => ({
        ...this.useAt(use, CONTEXT, isBlank ? undefined : use.suggestion.tag),
        differs: use.differs && !(isNew && use.suggestion.confidence < SURE_ENOUGH) && !isBlank,
      })),
      useCount: this.queue.countOtherUses(place),
    };
  }

  draw(size: number, seed: number): AuditDraw {
    const audit = drawAudit(this.sentences, this.source, { size, seed });
    const sample = audit.sample.map(({ sentence, position: at, tag }) => {
      const { id, tokens } = this.sentences[sentence];
      return { id, at, form: tokens[at].form, tag };
    });
    return { ...audit, sample };
  }

  /** A sampled word that has since been edited away is left out. */
  auditProgress(draw: AuditDraw): AuditProgress {
    const sample = draw.sample.flatMap((word) => {
      const place = this.placeOf(word);
      const token = place && this.sentences[place.sentence].tokens[place.position];
      return place && token?.form === word.form ? [{ ...place, tag: word.tag, token }] : [];
    });
    const next = sample.find(({ token }) => isOpen(token));
    const answers = sample.slice(0, next && sample.indexOf(next)).map(({ token }) => token.tag ?? '');
    const progress = { size: sample.length, result: auditResult({ ...draw, sample }, answers) };
    if (!next) return progress;
    const now = shownSuggestions(this.sentences[next.sentence], this.source)[next.position];
    const tags = new Set([next.tag, now.tag, ...now.alternatives.map(({ tag }) => tag)]);
    const choices = [...tags].slice(0, 1 + now.alternatives.length).map((tag) => ({ tag }));
    return {
      ...progress,
      question: { word: this.useAt(next, Infinity, next.tag), choices, isNew: false, uses: [], useCount: 0 },
    };
  }

  private placeOf({ id, at }: WordId): WordPlace | undefined {
    const sentence = this.indexes.get(id);
    return sentence !== undefined && this.sentences[sentence].tokens[at] ? { sentence, position: at } : undefined;
  }

  private useAt({ sentence, position: at }: WordPlace, context: number, tag?: string): WordUse {
    return { ...wordInContext(this.sentences[sentence], at, context), tag, differs: false };
  }
}
