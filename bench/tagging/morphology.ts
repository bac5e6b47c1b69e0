import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { METHOD_NAMES } from '../../src/tagging/methods/labels';
import { readAffixRules, readRoots } from '../../src/formats/lists/morphology';
import { trainTagger } from '../../src/tagging/train';
import { corporaFile, percent, printTable } from '../gold';
import { accuracyOf, FOLDER, readPart, setupFor, timed } from './sets';

export async function printMorphology(sets: readonly string[]): Promise<void> {
  if (!sets.includes('hin') || !existsSync(join(FOLDER, 'hindi'))) return;
  const [goal, test] = [await readPart('hin', 'train'), await readPart('hin', 'test')];
  const { entries: roots } = await readRoots(corporaFile('hindi/roots.tsv'));
  const { entries: affixes } = await readAffixRules(corporaFile('hindi/affixes.tsv'));
  const rows = METHOD_NAMES.map((method) => {
    const setup = setupFor(goal, method);
    const runs = [{}, { affixes }, { affixes, roots }].map((tables) =>
      timed(() => trainTagger({ goal }, { ...setup, resources: { ...setup.resources, ...tables } })),
    );
    const seconds = [runs[0], runs[2]].map((run) => run.seconds.toFixed(2));
    return [method, ...runs.map(({ result }) => percent(accuracyOf(result, test))), ...seconds];
  });
  const header = ['method', 'no tables', 'affix rules alone', 'rules and roots', 's, no tables', 's, both tables'];
  printTable('Accuracy on hin, %, and training time', [header, ...rows]);
}
