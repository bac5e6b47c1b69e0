// How accurate a corpus is once the linguist has looked at a share of it, and how quickly the next word comes.
import { printTable } from '../gold';
import { CheckingSession } from './checking';
import { mean, opening, preferred, processorSeconds, readPart, timed, tokensIn, twoPlaces } from './sets';
import type { TaggedSentence } from '../../src/corpus/sentence';

const REVIEW_SETS = ['hun', 'mlt', 'swa', 'zul'];
const CORPUS_TOKENS = 30_000;
const APPROVED_TOKENS = 500;
/** In percent of the corpus. A relearn follows each. */
const ROUNDS = [2.5, 3.5, 5, 7.5, 10, 12.5, 15, 20];
const REPORTED = [5, 10, 20];
const LARGE_TOKENS = 200_000;
const TIMED_ANSWERS = 300;
/** As many as the page lists at first. */
const USES_SHOWN = 12;

interface Outcome {
  accuracy: number;
  errors: number;
  expectedErrors: number;
}

function outcomeOf(session: CheckingSession): Outcome {
  session.queue.refresh();
  const { words, expectedErrors } = session.queue.totals();
  const errors = session.errors();
  return { accuracy: 100 * (1 - errors / words), errors, expectedErrors };
}

function byChosenWords(gold: TaggedSentence[], answer: (session: CheckingSession, count: number) => void): Outcome[] {
  const session = new CheckingSession(gold, APPROVED_TOKENS);
  session.queue.refresh();
  return ROUNDS.flatMap((share) => {
    const { words, unchecked } = session.queue.totals();
    answer(session, Math.round((words * share) / 100) - (words - unchecked));
    session.relearn();
    return REPORTED.includes(share) ? [outcomeOf(session)] : [];
  });
}

const WAYS: Record<string, (gold: TaggedSentence[]) => Outcome[]> = {
  'sentences in order': (gold) =>
    REPORTED.map((share) => outcomeOf(new CheckingSession(gold, (tokensIn(gold) * share) / 100))),
  'chosen words, in batches': (gold) => byChosenWords(gold, (session, count) => session.answerBatch(count)),
  'chosen words, one by one': (gold) =>
    byChosenWords(gold, (session, count) => {
      for (let answered = 0; answered < count; answered++) session.answerOne(session.queue.next());
    }),
};

async function printWays(allSets: readonly string[], ways: readonly string[]): Promise<void> {
  const sets = preferred(allSets, REVIEW_SETS);
  const corpora = await Promise.all(
    sets.map(async (set) =>
      opening([...(await readPart(set, 'train')), ...(await readPart(set, 'test'))], CORPUS_TOKENS),
    ),
  );
  const rows = ways.flatMap((way) => {
    const bySet = corpora.map(WAYS[way]);
    return REPORTED.map((share, at) => {
      const outcomes = bySet.map((each) => each[at]);
      const meanOf = (figure: keyof Outcome): number => mean(outcomes.map((outcome) => outcome[figure]));
      const accuracies = outcomes.map(({ accuracy }) => accuracy.toFixed(1));
      return [
        way,
        `${share}%`,
        ...accuracies,
        twoPlaces(meanOf('accuracy')),
        Math.round(meanOf('errors')),
        Math.round(meanOf('expectedErrors')),
      ];
    });
  });
  printTable('Accuracy of the whole corpus, %, and its errors', [
    ['way', 'looked at', ...sets, 'mean', 'errors', 'expected'],
    ...rows,
  ]);
}

export function printReview(sets: readonly string[]): Promise<void> {
  return printWays(sets, ['chosen words, in batches', 'sentences in order']);
}

export function printOnlineReview(sets: readonly string[]): Promise<void> {
  return printWays(sets, ['chosen words, one by one']);
}

/** An answer is learned, the next word chosen, and its other uses listed. */
export async function printQueueSpeed(sets: readonly string[]): Promise<void> {
  const corpora = await Promise.all(sets.map((set) => readPart(set, 'train')));
  const gold = opening(
    corpora.reduce((one, other) => (tokensIn(one) >= tokensIn(other) ? one : other)),
    LARGE_TOKENS,
  );
  const session = new CheckingSession(gold, APPROVED_TOKENS);
  const start = processorSeconds(() => session.queue.refresh()).seconds;
  let next = session.queue.next();
  const answer = (): void => {
    session.answerOne(next);
    next = session.queue.next();
    if (next) session.queue.otherUses(next, 0, USES_SHOWN);
    session.queue.totals();
  };
  const runs = Array.from({ length: TIMED_ANSWERS }, () => timed(() => processorSeconds(answer).seconds));
  const percentiles = (seconds: number[]): string[] =>
    [0.5, 0.95].map((share) =>
      (1000 * seconds.toSorted((one, other) => one - other)[Math.floor(share * seconds.length)]).toFixed(1),
    );
  printTable(
    `From an answer to the next word, ms, in ${tokensIn(gold)} tokens (first scoring: ${twoPlaces(start)} processor seconds)`,
    [
      ['time', 'median', '95th percentile'],
      ['clock', ...percentiles(runs.map(({ seconds }) => seconds))],
      ['processor', ...percentiles(runs.map(({ result }) => result))],
    ],
  );
}
