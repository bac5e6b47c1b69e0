import type { Progress } from '../../corpus/problem';
import { InitialTaggers } from '../methods/initial';
import { METHODS } from '../methods/list';
import { Statistics } from '../statistics';
import type { TaggerSetup, TrainingData } from '../tagger';
import { emptyModel, type Model } from './model';

export function learnModel(data: TrainingData, setup: TaggerSetup, progress: Progress): Model {
  const statistics = new Statistics(setup);
  const examples = data.goal.map((sentence) => statistics.intern(sentence));
  for (const example of examples) {
    statistics.add(example);
    statistics.pairs.addSentence(example.words);
  }
  const untagged = (data.untagged ?? []).map((forms) => statistics.vocabulary.sentence(forms));
  for (const words of untagged) statistics.pairs.addSentence(words);
  const model = emptyModel(statistics);
  const method = METHODS[setup.settings.method];
  method.train({ model, initial: new InitialTaggers(statistics, method.initial), examples, untagged }, progress);
  progress(1);
  return model;
}
