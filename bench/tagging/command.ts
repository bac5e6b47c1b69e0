// Times `brillig train --method hmm-brill` as a whole process, from its start to the written model.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { printTable } from '../gold';
import { measurePeer, pythonWithNltk } from './peer';
import { median, opening, preferred, readPart, timed, tokensIn, twoPlaces } from './sets';

const TOKENS = 50_000;
/** The programs take turns, so that a change in the machine's speed falls on all alike. */
const ROUNDS = 3;
const RUNS_A_ROUND = 3;
const ONE_CORE = ['taskset', '-c', '0'];

interface Contender {
  name: string;
  words: string[];
  seconds: number[];
}

function contendersFor(name: string, program: string): Contender[] {
  const words = [process.execPath, program];
  const canPin = spawnSync(ONE_CORE[0], [...ONE_CORE.slice(1), 'true']).status === 0;
  const pinned = { name: `${name}, on one core`, words: [...ONE_CORE, ...words], seconds: [] };
  return [{ name, words, seconds: [] }, ...(canPin ? [pinned] : [])];
}

/** `other` is the `brillig.js` of another build, to run side by side. */
export async function printCommand(sets: readonly string[], withPeers: boolean, other?: string): Promise<void> {
  const [set] = preferred(sets, ['eng']);
  const sentences = opening(await readPart(set, 'train'), TOKENS);
  const folder = mkdtempSync(join(tmpdir(), 'brillig-bench-'));
  try {
    const corpus = join(folder, 'corpus.tsv');
    const blocks = sentences.map(({ forms, tags }) => forms.map((form, at) => `${form}\t${tags[at]}\n`).join(''));
    writeFileSync(corpus, blocks.join('\n'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: join(folder, 'cli') } });
    const contenders = [
      ...contendersFor('this build', join(folder, 'cli', 'brillig.js')),
      ...(other === undefined ? [] : contendersFor('the other build', other)),
    ];
    const flags = ['train', corpus, '--method', 'hmm-brill', '-o', join(folder, 'model')];
    const python = withPeers ? pythonWithNltk() : undefined;
    const peerSeconds: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      if (python) peerSeconds.push(measurePeer(python, 'brill', corpus, corpus).trainSeconds);
      for (let run = 0; run < RUNS_A_ROUND; run++) {
        for (const { words, seconds } of contenders) {
          seconds.push(timed(() => execFileSync(words[0], [...words.slice(1), ...flags])).seconds);
        }
      }
    }
    const row = (name: string, seconds: number[]): string[] => [
      name,
      twoPlaces(median(seconds)),
      `${twoPlaces(Math.min(...seconds))} to ${twoPlaces(Math.max(...seconds))}`,
      python ? (median(peerSeconds) / median(seconds)).toFixed(1) : '-',
    ];
    printTable(`Training hmm-brill on ${tokensIn(sentences)} tokens of ${set}, as a whole process`, [
      ['program', 'median, s', 'range, s', 'times as fast as NLTK'],
      ...contenders.map(({ name, seconds }) => row(name, seconds)),
      ...(python ? [row("NLTK's trainer alone", peerSeconds)] : []),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
