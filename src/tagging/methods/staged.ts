// The methods that are an initial tagger, with or without rules learned over it.
import type { Progress } from '../../corpus/problem';
import { jackknife } from '../jackknife';
import { packEvidence } from '../model/evidence';
import { loadRules, saveRules } from '../model/rule-sections';
import { partOf } from '../progress';
import { FlatCorpus } from '../rules/flat-corpus';
import { learnBothLists } from '../rules/learn-both';
import type { Example } from '../statistics';
import { ALL_STAGES } from './initial';
import { METHOD_LABELS } from './labels';
import type { Method, Training } from './method';
import { freeQuery } from './sentence-tagger';

type Behaviour = Pick<Method, 'train' | 'save' | 'load' | 'createTagger'>;

/** Learns the rules that correct the initial tagger, from one sentence in each `stride`. */
export function trainRules({ model, initial, examples }: Training, progress: Progress, stride = 1): void {
  const { statistics } = model;
  const sample = examples.filter((_, index) => index % stride === 0);
  const corpus = new FlatCorpus(sample, statistics.vocabulary.words);
  const observe = (example: Example): void =>
    corpus.add(example, initial.start(freeQuery(example.words), ALL_STAGES), statistics.lexicon);
  jackknife(statistics, sample, observe, partOf(progress, 0, 0.4));
  const learned = learnBothLists(corpus, statistics, partOf(progress, 0.4, 1));
  for (const list of ['lexical', 'contextual'] as const) {
    model.rules[list] = learned[list].map(({ rule }) => rule);
    model.evidence[list] = learned[list].map(({ evidence }) =>
      packEvidence(evidence.map((token) => ({ ...token, sentence: token.sentence * stride }))),
    );
  }
}

const COUNTS_ONLY: Behaviour = {
  train: () => undefined,
  save: () => ({}),
  load: () => undefined,
  createTagger: (_, staged) => staged,
};

const WITH_RULES: Behaviour = {
  train: trainRules,
  save: saveRules,
  load: loadRules,
  createTagger: (_, staged) => staged,
};

export const lexicon: Method<'lexicon'> = {
  name: 'lexicon',
  ...METHOD_LABELS.lexicon,
  initial: 'lexicon',
  ignoresClasses: true,
  ...COUNTS_ONLY,
};
export const hmm: Method<'hmm'> = { name: 'hmm', ...METHOD_LABELS.hmm, initial: 'hmm', ...COUNTS_ONLY };
export const brill: Method<'brill'> = {
  name: 'brill',
  ...METHOD_LABELS.brill,
  initial: 'imported',
  ignoresClasses: true,
  ...WITH_RULES,
};
export const hmmBrill: Method<'hmm-brill'> = {
  name: 'hmm-brill',
  ...METHOD_LABELS['hmm-brill'],
  initial: 'hmm',
  ...WITH_RULES,
};
