// What untagged text adds, on the sets that have a file in raw/.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replay } from '../../src/evaluation/replay';
import { wordClassesOf } from '../../src/tagging/model/learn';
import { trainTagger } from '../../src/tagging/train';
import { printTable } from '../gold';
import { REPLAY_TOKENS, replaySets } from './learning';
import { accuracyOf, FOLDER, mean, opening, processorSeconds, readPart, setupFor, twoPlaces } from './sets';

const FEW_TOKENS = 2000;

function rawPath(set: string): string {
  return join(FOLDER, 'raw', `${set}.txt`);
}

function withRawText(sets: readonly string[]): string[] {
  return sets.filter((set) => existsSync(rawPath(set)));
}

function readRaw(set: string): string[][] {
  const lines = readFileSync(rawPath(set), 'utf8').trim().split('\n');
  return lines.map((line) => line.split(' '));
}

function printWithMeans(title: string, header: string[], figures: ReadonlyMap<string, number[]>): void {
  if (figures.size === 0) return;
  const means = header.map((_, column) => mean([...figures.values()].map((row) => row[column])));
  const rows = [...figures, ['mean', means] as const].map(([set, row]) => [set, ...row.map(twoPlaces)]);
  printTable(title, [['set', ...header], ...rows]);
}

export async function printRawText(sets: readonly string[]): Promise<void> {
  const [accuracies, times] = [new Map<string, number[]>(), new Map<string, number[]>()];
  for (const set of withRawText(sets)) {
    const [train, test] = [await readPart(set, 'train'), await readPart(set, 'test')];
    const untagged = [...test.map(({ forms }) => forms), ...readRaw(set)];
    const row = [opening(train, FEW_TOKENS), train].flatMap((goal) =>
      [[], untagged].map(
        (text) => 100 * accuracyOf(trainTagger({ goal, untagged: text }, setupFor(goal, 'blend')), test),
      ),
    );
    accuracies.set(set, row);

    const [data, setup] = [{ goal: train, untagged }, setupFor(train, 'blend')];
    const made = processorSeconds(() => wordClassesOf(data, setup));
    const relearn = processorSeconds(() =>
      trainTagger({ ...data, classes: wordClassesOf(data, setup, made.result) }, setup),
    );
    const thousands = [...train.map(({ forms }) => forms), ...untagged].flat().length / 1000;
    times.set(set, [thousands, made.seconds, relearn.seconds]);
  }
  const header = [`${FEW_TOKENS} tagged tokens`, 'with untagged text', 'all tagged tokens', 'with untagged text'];
  printWithMeans('Accuracy of blend, %, with the raw text and the test words as untagged text', header, accuracies);
  printWithMeans('Processor seconds', ['1000 words', 'making the classes', 'a relearn that keeps them'], times);
}

export async function printRawReplay(sets: readonly string[]): Promise<void> {
  const rates = new Map<string, number[]>();
  for (const set of withRawText(replaySets(sets))) {
    const corpus = await readPart(set, 'train');
    const efforts = [[], readRaw(set)].map((text) =>
      replay(corpus, setupFor(corpus, 'blend'), { tokenLimit: REPLAY_TOKENS, text }),
    );
    rates.set(
      set,
      efforts.map(({ corrections, tokens }) => (100 * corrections) / tokens),
    );
  }
  printWithMeans(
    `Corrections per 100 tokens over the first ${REPLAY_TOKENS}`,
    ['corpus alone', 'with raw text'],
    rates,
  );
}
