import type { Method } from '../../tagging/settings';

export const METHOD_NAMES: Record<Method, { name: string; about: string }> = {
  blend: { name: 'Blend', about: 'The HMM with its rules votes with a second model (a CRF). The most accurate.' },
  'hmm-brill': { name: 'HMM and rules', about: 'The HMM tags first, and learned rules correct it.' },
  hmm: { name: 'HMM', about: 'A hidden Markov model: the likeliest sequence of tags. It learns no rules.' },
  brill: { name: 'Lexicon and rules', about: 'Brill’s tagger: each word’s commonest tag, corrected by learned rules.' },
  cn2: { name: 'CN2 rules', about: 'A list of rules for each set of tags that a word can have.' },
  lexicon: { name: 'Lexicon', about: 'Each word’s commonest tag. A baseline for comparison.' },
};
