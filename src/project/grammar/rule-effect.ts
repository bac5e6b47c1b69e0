// What a change to the rules would do, found by tagging with and without it.
import type { Progress } from '../../corpus/problem';
import { formsOf, toTagged, countTokens } from '../../corpus/sentence';
import { stepProgress } from '../../evaluation/progress';
import type { Rule } from '../../rules/rule';
import type { SentenceToTag, Tagger } from '../../tagging/tagger';
import { trainTagger } from '../../tagging/train';
import { goalCorpus, sentencesToDo, type Snapshot } from '../snapshot';
import type { StoredSentence } from '../stored-sentence';
import { setupOf } from '../tagger-setup';
import { withBorrowed } from '../training-data';
import type { Occurrence } from './finding';

const FOLDS = 4;
/** Above this many tokens the HMM stands in for the project's method, so that the preview comes in seconds. */
const QUICK_FROM = 40_000;

/** A sentence with the tags that it has when the own rules begin. */
export interface Trial<S extends StoredSentence> {
  sentence: S;
  input: SentenceToTag;
  tags: string[];
  tagger: Tagger;
}

export interface Change<S extends StoredSentence> extends Occurrence<S> {
  from: string;
  to: string;
}

/** Each approved sentence is tagged by a model that never saw it: one that had would leave a rule nothing to fix. */
export function unseenTrials<S extends StoredSentence>(snapshot: Snapshot<S>, progress: Progress): Trial<S>[] {
  const goal = goalCorpus(snapshot);
  const setup = setupOf({ ...snapshot.parts, ownRules: [], layers: [] });
  if (countTokens(goal) > QUICK_FROM) setup.settings = { ...setup.settings, method: 'hmm' };
  const folds = Math.min(FOLDS, goal.length);
  return Array.from({ length: folds }, (_, fold) => {
    const isLeftOut = (_sentence: S, index: number): boolean => Math.floor((index * folds) / goal.length) === fold;
    const training = goal.filter((sentence, index) => !isLeftOut(sentence, index)).map(toTagged);
    const data = withBorrowed({ goal: training, partial: [] }, snapshot);
    const tagger = trainTagger(data, setup, stepProgress(progress, fold, folds));
    return goal.filter(isLeftOut).map((sentence) => {
      const input = { forms: formsOf(sentence) };
      return { sentence, input, tags: tagger.tag(input), tagger };
    });
  }).flat();
}

/** The sentences to do. The tagger loses its own rules. */
export function todoTrials<S extends StoredSentence>(
  snapshot: Snapshot<S>,
  suggester: { tagger: Tagger; toTag(sentence: StoredSentence): SentenceToTag },
  progress: Progress,
): Trial<S>[] {
  const { tagger } = suggester;
  tagger.setOwnRules([]);
  const todo = sentencesToDo(snapshot);
  return todo.map((sentence, index) => {
    if (index % 100 === 0) progress(index / todo.length);
    const input = suggester.toTag(sentence);
    return { sentence, input, tags: tagger.tag(input), tagger };
  });
}

export interface Outcome<S extends StoredSentence> {
  trials: readonly Trial<S>[];
  ownRules: readonly Rule[];
}

function finalTags<S extends StoredSentence>({ trials, ownRules }: Outcome<S>, index: number): string[] {
  const { tagger, input, tags: start } = trials[index];
  const tags = [...start];
  for (const rule of ownRules) for (const at of tagger.tryRule(rule, input, tags)) tags[at] = rule.to;
  return tags;
}

/** The suggestions that differ between two outcomes for the same sentences. A draft is shown whatever the tagger says. */
export function changesBetween<S extends StoredSentence>(before: Outcome<S>, after: Outcome<S>): Change<S>[] {
  return before.trials.flatMap(({ sentence }, index) => {
    const [old, next] = [finalTags(before, index), finalTags(after, index)];
    return old.flatMap((from, at) =>
      from === next[at] || sentence.tokens[at].origin === 'draft' ? [] : { sentence, at, from, to: next[at] },
    );
  });
}
