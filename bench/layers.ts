// Lemmas and features: accuracy, speed, and the corrections that they cost from nothing.
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { WORD_LAYERS, type WordLayer } from '../src/corpus/layers';
import { toTagged, type TaggedSentence } from '../src/corpus/sentence';
import { replay } from '../src/evaluation/replay';
import { scoreTagger } from '../src/evaluation/scores';
import { readCorpus } from '../src/formats/read';
import type { Tagger, TaggerSetup } from '../src/tagging/tagger';
import { trainTagger } from '../src/tagging/train';
import { corporaFile, percent, printTable } from './gold';
import { FOLDER, setupFor, tokensIn } from './tagging/sets';

const TRAINING_FILE = /\.train\.conllu$/;
const REPLAY_TOKENS = 5000;
const REPEATS = 3;
const APPROVALS = 200;

interface LayerSet {
  name: string;
  goal: TaggedSentence[];
  test: TaggedSentence[];
  setup: TaggerSetup;
  /** Those that the training file has. */
  layers: WordLayer[];
}

async function readSet(name: string): Promise<LayerSet> {
  const [train, test] = await Promise.all(
    ['train', 'test'].map((part) =>
      readCorpus(corporaFile(join('layers', `${name}.${part}.conllu`)), { layers: WORD_LAYERS, column: 'upos' }),
    ),
  );
  const goal = train.sentences.map(toTagged);
  const setup = { ...setupFor(goal, 'blend'), layers: WORD_LAYERS };
  return { name, goal, test: test.sentences.map(toTagged), setup, layers: train.layers };
}

function printAccuracy(sets: readonly LayerSet[]): void {
  const rows = sets.flatMap(({ name, goal, test, setup, layers }) => {
    const { accuracy, perLayer = [], all = null } = scoreTagger(trainTagger({ goal }, setup), test);
    return perLayer
      .filter(({ layer }) => layers.includes(layer))
      .map(({ layer, overall, unknown, rightTag }) => [
        name,
        layer,
        ...[overall, unknown, rightTag].map(({ correct, total }) => percent(correct / total)),
        percent(accuracy),
        percent(all),
      ]);
  });
  const header = ['set', 'layer', 'accuracy', 'new words', 'where the tag is right', 'tag', 'every layer right'];
  printTable('Accuracy, %, with the tag predicted too', [header, ...rows]);
}

/** Offers the commonest value of the form with its right tag; for a new one, the form as lemma and nothing else. */
function lookupCorrections(corpus: readonly TaggedSentence[], layer: WordLayer): number {
  const seen = new Map<string, Map<string, number>>();
  let corrections = 0;
  for (const { forms, tags, layers } of corpus) {
    const words = forms.flatMap((form, at) => {
      const right = layers?.[layer]?.[at];
      return right === undefined ? [] : { form, key: `${form.toLowerCase()}\t${tags[at]}`, right };
    });
    for (const { form, key, right } of words) {
      const [commonest] = [...(seen.get(key) ?? [])].sort((one, other) => other[1] - one[1]);
      if ((commonest?.[0] ?? (layer === 'lemma' ? form : '')) !== right) corrections++;
    }
    for (const { key, right } of words) {
      const counts = seen.get(key) ?? new Map<string, number>();
      seen.set(key, counts.set(right, (counts.get(right) ?? 0) + 1));
    }
  }
  return corrections;
}

function printReplay(sets: readonly LayerSet[]): void {
  const rows = sets.flatMap(({ name, goal, setup, layers }) => {
    const result = replay(goal, setup, { tokenLimit: REPLAY_TOKENS });
    return layers.map((layer) => {
      const { tokens = 0, corrections = 0 } = result.layers?.[layer] ?? {};
      const byLookup = lookupCorrections(goal.slice(0, result.history.length), layer);
      return [name, layer, percent(corrections / tokens), percent(byLookup / tokens)];
    });
  });
  const header = ['set', 'layer', 'Brillig', 'look-up'];
  printTable(`Corrections per 100 tokens over the first ${REPLAY_TOKENS}`, [header, ...rows]);
}

/** Processor time, which other programs on the machine disturb less than they do the clock. */
function cpuSeconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

function percentile(numbers: readonly number[], share: number): number {
  return numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length * share)];
}

function suggestAll(tagger: Tagger, forms: string[]): void {
  const guesses = tagger.suggest({ forms });
  tagger.layers.suggest({ forms, tags: guesses.map(({ tag }) => tag) }, guesses);
}

function printSpeed(sets: readonly LayerSet[]): void {
  const rows = sets.map(({ name, goal, test, setup }) => {
    const train = (layers: readonly WordLayer[]): Tagger => trainTagger({ goal }, { ...setup, layers });
    const runs = Array.from({ length: REPEATS }, () =>
      [[], WORD_LAYERS].map((layers) => cpuSeconds(() => train(layers))),
    );
    const [alone, withLayers] = [0, 1].map((at) =>
      percentile(
        runs.map((run) => run[at]),
        0.5,
      ),
    );
    const tagger = train(WORD_LAYERS);
    const megabytes = tagger.save().length / 1e6;
    const times = test.slice(0, APPROVALS).map((sentence) => {
      const { forms } = sentence;
      const suggesting = cpuSeconds(() => suggestAll(tagger, forms));
      return [cpuSeconds(() => tagger.learn(sentence)), suggesting];
    });
    const perSentence = [0, 1].map((at) => {
      const milliseconds = times.map((time) => 1000 * time[at]);
      return `${percentile(milliseconds, 0.5).toFixed(1)} (${percentile(milliseconds, 0.95).toFixed(1)})`;
    });
    const training = [alone.toFixed(2), withLayers.toFixed(2), (withLayers / alone).toFixed(1)];
    return [name, tokensIn(goal), ...training, ...perSentence, megabytes.toFixed(1)];
  });
  const header = ['set', 'tokens', 'tags, s', 'all layers, s', 'ratio', 'learning, ms', 'suggesting, ms', 'model MB'];
  printTable('Processor time: training, and for a sentence in all its layers the median (95th percentile)', [
    header,
    ...rows,
  ]);
}

const TABLES = new Map([
  ['accuracy', printAccuracy],
  ['replay', printReplay],
  ['speed', printSpeed],
]);

const chosen = process.argv.slice(3);
if (FOLDER === undefined || !existsSync(join(FOLDER, 'layers')) || chosen.some((name) => !TABLES.has(name))) {
  console.error(`Usage: npm run bench:layers -- DIR [${[...TABLES.keys()].join('] [')}]`);
  console.error('DIR/layers holds NAME.train.conllu and NAME.test.conllu for each set.');
  process.exit(2);
}
const files = readdirSync(join(FOLDER, 'layers')).filter((file) => TRAINING_FILE.test(file));
const sets = await Promise.all(files.sort().map((file) => readSet(file.replace(TRAINING_FILE, ''))));
console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus().at(0)?.model}`);
for (const [name, print] of TABLES) if (chosen.length === 0 || chosen.includes(name)) print(sets);
