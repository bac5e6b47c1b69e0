export interface TokenizerSettings {
  /** Marks that count as letters anywhere in a word, such as `'` or `!`. */
  letters: string;
  /** Marks that are part of a word when they stand between its letters. Apostrophes always are. */
  joiners: string;
  /** Marks that end a sentence. */
  sentenceEnds: string;
  /** Words, with their full stop, that do not end a sentence. */
  abbreviations: string[];
  sentencePerLine: boolean;
}

export const DEFAULT_TOKENIZER_SETTINGS: TokenizerSettings = {
  letters: '',
  joiners: '-‐‑=_',
  sentenceEnds: '.!?።፧।॥|؟۔。！？។။։',
  abbreviations: ['Dr.', 'Mr.', 'Mrs.', 'Ms.', 'Prof.', 'St.', 'e.g.', 'i.e.', 'vs.'],
  sentencePerLine: false,
};
