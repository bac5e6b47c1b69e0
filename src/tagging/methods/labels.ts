// Apart from the methods themselves, so that a menu can name them without loading a tagger.

export interface MethodLabel {
  label: string;
  about: string;
  /** The kind of rules that it learns, which decides the settings and the pages that apply to it. */
  learns: 'brill-rules' | 'cn2-rules' | 'counts';
}

/** In the order of the menus: the most accurate first. */
export const METHOD_LABELS = {
  blend: {
    label: 'Blend',
    about: 'The HMM with its rules votes with a second model (a CRF). The most accurate.',
    learns: 'brill-rules',
  },
  'hmm-brill': {
    label: 'HMM and rules',
    about: 'The HMM tags first, and learned rules correct it.',
    learns: 'brill-rules',
  },
  hmm: {
    label: 'HMM',
    about: 'A hidden Markov model: the likeliest sequence of tags. It learns no rules.',
    learns: 'counts',
  },
  brill: {
    label: 'Lexicon and rules',
    about: 'Brill’s tagger: each word’s commonest tag, corrected by learned rules.',
    learns: 'brill-rules',
  },
  cn2: {
    label: 'CN2 rules',
    about: 'A list of rules for each set of tags that a word can have.',
    learns: 'cn2-rules',
  },
  lexicon: { label: 'Lexicon', about: 'Each word’s commonest tag. A baseline for comparison.', learns: 'counts' },
} satisfies Record<string, MethodLabel>;

export type MethodName = keyof typeof METHOD_LABELS;
export const METHOD_NAMES = Object.keys(METHOD_LABELS) as MethodName[];
