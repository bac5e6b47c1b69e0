import { foldedKeyIn } from '../../corpus/key';
import { formsOf, type Sentence } from '../../corpus/sentence';
import { Interner } from '../tables/interner';

export interface WordPlace {
  sentence: number;
  position: number;
}

/** Numbers the tokens of a corpus, and groups them by form without regard to case. */
export class UseTable {
  readonly formCount: number;
  /** By token. */
  readonly forms: Int32Array;
  private readonly sentences: Int32Array;
  /** By sentence, its first token. */
  private readonly starts: number[] = [];
  private readonly uses: number[][] = [];

  constructor(sentences: readonly Sentence[]) {
    const text = sentences.map(formsOf);
    const fold = foldedKeyIn(sentences, formsOf);
    const names = new Interner();
    const forms: number[] = [];
    const owners: number[] = [];
    text.forEach((words, sentence) => {
      this.starts.push(forms.length);
      for (const word of words) {
        const form = names.intern(fold(word));
        (this.uses[form] ??= []).push(forms.length);
        forms.push(form);
        owners.push(sentence);
      }
    });
    this.forms = Int32Array.from(forms);
    this.sentences = Int32Array.from(owners);
    this.formCount = names.size;
  }

  /** In text order. */
  usesOf(form: number): readonly number[] {
    return this.uses[form];
  }

  tokenAt({ sentence, position }: WordPlace): number {
    return this.starts[sentence] + position;
  }

  sentenceOf(token: number): number {
    return this.sentences[token];
  }

  placeOf(token: number): WordPlace {
    const sentence = this.sentences[token];
    return { sentence, position: token - this.starts[sentence] };
  }
}
