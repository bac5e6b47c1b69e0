import { toChecked } from '../../src/corpus/checked';
import type { Sentence, TaggedSentence, Token } from '../../src/corpus/sentence';
import { trainingDataOf } from '../../src/project/training-data';
import type { WordClasses } from '../../src/tagging/classes/word-classes';
import { wordClassesOf } from '../../src/tagging/model/learn';
import { ReviewQueue } from '../../src/tagging/review/queue';
import { plainSource, type SuggestionSource } from '../../src/tagging/review/suggestions';
import type { WordPlace } from '../../src/tagging/review/use-table';
import type { TaggerSetup } from '../../src/tagging/tagger';
import { trainTagger } from '../../src/tagging/train';
import { opening, setupFor } from './sets';

/** A linguist who answers with the right tags, having first approved the opening of the corpus. */
export class CheckingSession {
  queue: ReviewQueue;
  private source: SuggestionSource;
  private readonly sentences: Sentence[];
  private readonly setup: TaggerSetup;
  private classes?: WordClasses;

  constructor(
    private readonly gold: readonly TaggedSentence[],
    approvedTokens: number,
  ) {
    const approvedCount = opening(gold, approvedTokens).length;
    this.sentences = gold.map(({ forms }, sentence) => ({
      tokens: forms.map((form, position) =>
        sentence < approvedCount ? this.checked({ sentence, position }) : { form, after: ' ' },
      ),
      approved: sentence < approvedCount,
    }));
    this.setup = setupFor(gold, 'blend');
    this.source = this.trained();
    this.queue = new ReviewQueue(this.sentences, this.source);
  }

  /** As the page does: each answer is learned before the next word is chosen. */
  answerOne(place: WordPlace | undefined): void {
    if (!place) return;
    const before = toChecked(this.sentences[place.sentence]);
    this.source.tagger.revise(before, toChecked(this.answer(place)));
    this.queue.update(new Map([[place.sentence, this.sentences[place.sentence]]]));
  }

  /** As with `brillig review`: nothing is learned until the relearn. */
  answerBatch(count: number): void {
    for (const place of this.queue.batch(count)) this.answer(place);
  }

  relearn(): void {
    this.source = this.trained();
    this.queue = new ReviewQueue(this.sentences, this.source);
    this.queue.refresh();
  }

  errors(): number {
    const wrong = this.sentences.flatMap((sentence, index) =>
      this.source.suggest(sentence).filter(({ tag }, at) => tag !== this.gold[index].tags[at]),
    );
    return wrong.length;
  }

  private checked({ sentence, position }: WordPlace): Token {
    const { forms, tags } = this.gold[sentence];
    return { form: forms[position], after: ' ', tag: tags[position], origin: 'linguist', checked: 'here' };
  }

  private answer(place: WordPlace): Sentence {
    const tokens = this.sentences[place.sentence].tokens.with(place.position, this.checked(place));
    return (this.sentences[place.sentence] = { tokens, approved: false });
  }

  private trained(): SuggestionSource {
    const data = trainingDataOf(this.sentences);
    this.classes = wordClassesOf(data, this.setup, this.classes);
    return plainSource(trainTagger({ ...data, classes: this.classes }, this.setup));
  }
}
