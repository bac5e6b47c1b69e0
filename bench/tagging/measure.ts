// Times one method on one set, in a process of its own so that no other measurement has warmed it or filled its memory.
// Arguments: the folder, the set, the method, and how many tokens to train on. Prints a Measurement as JSON.
import type { TaggedSentence } from '../../src/corpus/sentence';
import type { MethodName } from '../../src/tagging/methods/labels';
import { evaluate } from '../../src/evaluation/evaluate';
import type { Tagger } from '../../src/tagging/tagger';
import { loadTagger, trainTagger } from '../../src/tagging/train';
import { median, percentile, readPart, setupFor, timed, tokensIn } from './sets';

const REPEATS = 5;
/** A pass over a test file is so short that the first several still include compiling. */
const TAGGING_REPEATS = 21;
const APPROVALS = 200;
const FOLDS_UP_TO_TOKENS = 30_000;

/** `first` includes compiling the code; `later` is the median of the runs that follow. */
export interface Seconds {
  first: number;
  later: number;
}

export interface Measurement {
  tokens: number;
  training: Seconds;
  /** For each token of the test file, by a model that has never been shown it. */
  tagging: Seconds;
  loading: Seconds;
  modelBytes: number;
  /** Of the whole process, when the first training has ended. */
  peakBytes: number;
  /** The 95th percentile of learning a sentence and suggesting tags for the next. */
  approvalSeconds: number;
  tenFoldSeconds?: number;
}

function repeated(first: number, run: () => number, count = REPEATS): Seconds {
  return { first, later: median(Array.from({ length: count }, run)) };
}

function opening(corpus: readonly TaggedSentence[], tokenLimit: number): TaggedSentence[] {
  let tokens = 0;
  return corpus.filter(({ forms }) => (tokens += forms.length) <= tokenLimit);
}

function approvalTimes(tagger: Tagger, sentences: readonly TaggedSentence[]): number[] {
  const approve = (index: number): void => {
    tagger.learn(sentences[index]);
    tagger.suggest({ forms: sentences[index + 1].forms });
  };
  return sentences.slice(1).map((_, index) => timed(() => approve(index)).seconds);
}

const [set, method, tokenLimit] = process.argv.slice(3);
const goal = opening(await readPart(set, 'train'), Number(tokenLimit));
const test = await readPart(set, 'test');
const setup = setupFor(goal, method as MethodName);
const tokens = tokensIn(goal);
const train = (): Tagger => trainTagger({ goal }, setup);
const tagTest = (tagger: Tagger): number =>
  timed(() => test.forEach(({ forms }) => tagger.tag({ forms }))).seconds / tokensIn(test);

const { result: tagger, seconds } = timed(train);
const peakBytes = process.resourceUsage().maxRSS * 1024;
const model = tagger.save();
const load = (): number => timed(() => loadTagger(model)).seconds;
const split = { kind: 'folds', count: 10, shuffled: false } as const;
const wantsFolds = method === 'hmm-brill' && tokens <= FOLDS_UP_TO_TOKENS;
const measurement: Measurement = {
  tokens,
  peakBytes,
  modelBytes: model.length,
  tagging: repeated(tagTest(tagger), () => tagTest(loadTagger(model)), TAGGING_REPEATS),
  loading: repeated(load(), load),
  training: repeated(seconds, () => timed(train).seconds),
  approvalSeconds: percentile(approvalTimes(tagger, test.slice(0, APPROVALS)), 0.95),
  tenFoldSeconds: wantsFolds ? timed(() => evaluate({ data: { goal }, setup, split })).seconds : undefined,
};
console.log(JSON.stringify(measurement));
