import { METHOD_NAMES } from '../../src/tagging/methods/labels';
import { replay } from '../../src/evaluation/replay';
import { trainTagger } from '../../src/tagging/train';
import { percent, printTable } from '../gold';
import { accuracyOf, mean, preferred, readPart, setupFor } from './sets';

const REPLAY_SETS = ['swa', 'zul', 'hun', 'yor'];
export const REPLAY_TOKENS = 5000;
const ONLINE_SHARES = [0.1, 0.5, 1];

export function replaySets(sets: readonly string[]): readonly string[] {
  return preferred(sets, REPLAY_SETS);
}

export async function printReplay(allSets: readonly string[]): Promise<void> {
  const sets = replaySets(allSets);
  const corpora = await Promise.all(sets.map((set) => readPart(set, 'train')));
  const rows = METHOD_NAMES.map((method) => {
    const efforts = corpora.map((corpus) => replay(corpus, setupFor(corpus, method), { tokenLimit: REPLAY_TOKENS }));
    const rates = efforts.map(({ corrections, tokens }) => corrections / tokens);
    return [method, ...rates.map(percent), (100 * mean(rates)).toFixed(2)];
  });
  printTable(`Corrections per 100 tokens over the first ${REPLAY_TOKENS}`, [['method', ...sets, 'mean'], ...rows]);
}

/** Trains `blend` on the start of each corpus, and has it learn the rest a sentence at a time. */
export async function printOnline(sets: readonly string[]): Promise<void> {
  const rows: string[][] = [];
  for (const set of replaySets(sets)) {
    const [goal, test] = [await readPart(set, 'train'), await readPart(set, 'test')];
    const accuracies = [0, ...ONLINE_SHARES].map((share) => {
      const trained = Math.round(goal.length * (1 - share));
      const tagger = trainTagger({ goal: goal.slice(0, trained) }, setupFor(goal, 'blend'));
      for (const sentence of goal.slice(trained)) tagger.learn(sentence);
      return accuracyOf(tagger, test);
    });
    rows.push([set, ...accuracies.map((accuracy) => (100 * accuracy).toFixed(2))]);
  }
  const header = ['set', 'trained afresh', ...ONLINE_SHARES.map((share) => `last ${100 * share}% online`)];
  printTable('Accuracy of blend, %, by how much of the corpus it learned online', [header, ...rows]);
}
