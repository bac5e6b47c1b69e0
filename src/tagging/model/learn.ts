import { caseFoldingOf, type CaseFolding } from '../../corpus/key';
import type { Progress } from '../../corpus/problem';
import { learnWordClasses } from '../classes/learn';
import type { WordClasses } from '../classes/word-classes';
import { LayerModel } from '../layers/layer-model';
import { InitialTaggers } from '../methods/initial';
import { METHODS } from '../methods/list';
import { mapReporting, partOf } from '../progress';
import { Statistics } from '../statistics';
import type { TaggerSetup, TrainingData } from '../tagger';
import { emptyModel, type Model } from './model';

function wordsOf({ goal, partial = [], untagged = [] }: TrainingData): (readonly string[])[] {
  return [...[...goal, ...partial].map(({ forms }) => forms), ...untagged];
}

function foldingOf(data: TrainingData, { resources }: TaggerSetup): CaseFolding {
  return caseFoldingOf([...wordsOf(data), ...resources.dictionary.map(({ word }) => [word])], (forms) => forms);
}

/**
 * The classes of all the data's words: `previous`, if it was made from the same. With no unapproved text there are
 * none, since the words to be tagged would lack them.
 */
export function wordClassesOf(
  data: TrainingData,
  setup: TaggerSetup,
  previous?: WordClasses,
  betweenSteps?: () => void,
): WordClasses | undefined {
  if (!data.partial?.length && !data.untagged?.length) return undefined;
  return learnWordClasses(wordsOf(data), foldingOf(data, setup), previous, betweenSteps);
}

export function learnModel(data: TrainingData, setup: TaggerSetup, progress: Progress): Model {
  const method = METHODS[setup.settings.method];
  const classes = method.ignoresClasses
    ? undefined
    : (data.classes ?? (data.hurried ? undefined : wordClassesOf(data, setup)));
  const statistics = new Statistics(setup, { folding: foldingOf(data, setup), classes });
  const examples = mapReporting(data.goal, partOf(progress, 0, 0.02), (sentence) => statistics.intern(sentence));
  const partial = (data.partial ?? []).map((sentence) => statistics.intern(sentence));
  const labelled = [...examples, ...partial];
  statistics.addAll(labelled);
  mapReporting(labelled, partOf(progress, 0.02, 0.03), ({ words }) => statistics.pairs.addSentence(words));
  const untagged = (data.untagged ?? []).map((forms) => statistics.vocabulary.sentence(forms));
  for (const words of untagged) statistics.pairs.addSentence(words);
  const model = emptyModel(statistics);
  const tagShare = setup.layers?.length ? 0.5 : 1;
  method.train(
    { model, initial: new InitialTaggers(statistics, method.initial), examples, partial, untagged },
    partOf(progress, 0.03, tagShare),
  );
  if (setup.layers?.length) {
    model.layers = new LayerModel(statistics, setup.layers);
    model.layers.train(data, partOf(progress, tagShare, 1));
  }
  progress(1);
  return model;
}
