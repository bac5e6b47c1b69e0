export const WORD_BREAKER_MODES = ['auto', 'on', 'off'] as const;
export type WordBreakerMode = (typeof WORD_BREAKER_MODES)[number];

export interface TokenizerSettings {
  /** Marks that count as letters anywhere in a word, such as `'` or `!`. */
  letters: string;
  /** Marks that are part of a word when they stand between its letters. Apostrophes always are. */
  joiners: string;
  /** Marks that end a sentence. */
  sentenceEnds: string;
  /** Whether the sentence marks of every script, and the ways that people type them, end a sentence too. */
  scriptEnds?: boolean;
  /** Words, with their full stop, that do not end a sentence. */
  abbreviations: string[];
  sentencePerLine: boolean;
  /** Whether words are looked for in scripts written without spaces. `auto` leaves a text whose writer put them. */
  wordBreaker?: WordBreakerMode;
}

export const DEFAULT_TOKENIZER_SETTINGS: Required<TokenizerSettings> = {
  letters: '',
  joiners: '-‐‑=_',
  sentenceEnds: '.!?',
  scriptEnds: true,
  abbreviations: ['Dr.', 'Mr.', 'Mrs.', 'Ms.', 'Prof.', 'St.', 'e.g.', 'i.e.', 'vs.'],
  sentencePerLine: false,
  wordBreaker: 'auto',
};

/** What stood for "every script" in the `sentenceEnds` of format 1. */
const FORMAT_1_SCRIPT_ENDS = [...'።፧।॥|؟۔。！？។။։'];

/** Format 1 had no optional setting. Someone who shortened its list of sentence ends meant those marks alone. */
export function completeSettings(settings: TokenizerSettings): Required<TokenizerSettings> {
  return {
    ...settings,
    scriptEnds: settings.scriptEnds ?? FORMAT_1_SCRIPT_ENDS.every((mark) => settings.sentenceEnds.includes(mark)),
    wordBreaker: settings.wordBreaker ?? 'auto',
  };
}
