// The Hindi paper's comparison of approaches, on the Hindi corpus with its tables of roots and affixes.
import { compareApproaches } from '../src/evaluation/approaches';
import { readAffixRules, readRoots } from '../src/formats/lists/morphology';
import { corporaFile, DEFAULT_SETUP, percent, printTable, readGold } from './gold';

const goal = [...(await readGold('tagged/hin.train.tsv')), ...(await readGold('tagged/hin.test.tsv'))];
const { entries: roots } = await readRoots(corporaFile('hindi/roots.tsv'));
const { entries: affixes } = await readAffixRules(corporaFile('hindi/affixes.tsv'));
const rows = compareApproaches(
  { goal },
  { ...DEFAULT_SETUP, resources: { ...DEFAULT_SETUP.resources, roots, affixes } },
);
printTable(rows[0].label, [['approach', 'accuracy'], ...rows.map((row) => [row.approach, percent(row.accuracy)])]);
