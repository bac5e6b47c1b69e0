// Corrupts 1% of a corpus's tags, and counts how many of them the list of likely mistakes puts in its first 2%.
import type { TaggedSentence } from '../src/corpus/sentence';
import { likelyMistakes } from '../src/evaluation/mistakes';
import { Random } from '../src/tagging/tables/random';
import { DEFAULT_SETUP, percent, printTable, readGold } from './gold';

const CORRUPTED_SHARE = 0.01;
const SEEDS = [1, 2, 3];

/** Changes the corpus, and gives the places that it changed. The wrong tag is drawn from `wrongTags`. */
function corrupt(corpus: TaggedSentence[], wrongTags: string[], random: Random): Set<string> {
  const places = corpus.flatMap(({ tags }, sentence) => tags.map((_, position) => [sentence, position]));
  random.shuffle(places);
  const chosen = places.slice(0, Math.round(places.length * CORRUPTED_SHARE));
  for (const [sentence, position] of chosen) {
    const others = wrongTags.filter((tag) => tag !== corpus[sentence].tags[position]);
    corpus[sentence].tags[position] = others[Math.floor(random.next() * others.length)];
  }
  return new Set(chosen.map(String));
}

const rows: (string | number)[][] = [['corpus', 'wrong tag drawn', 'corrupted', 'read', 'found, by seed', 'found, %']];
for (const name of process.argv.length > 3 ? process.argv.slice(3) : ['swa']) {
  const gold = await readGold(`tagged/${name}.train.tsv`);
  const allTags = gold.flatMap((sentence) => sentence.tags);
  const draws = { evenly: [...new Set(allTags)], 'by frequency': allTags };
  for (const [drawn, wrongTags] of Object.entries(draws)) {
    const runs = SEEDS.map((seed) => {
      const goal = structuredClone(gold);
      const corrupted = corrupt(goal, wrongTags, new Random(seed));
      const read = likelyMistakes({ goal }, DEFAULT_SETUP).slice(0, 2 * corrupted.size);
      const found = read.filter(({ sentence, position }) => corrupted.has(String([sentence, position]))).length;
      return { corrupted: corrupted.size, found };
    });
    const { corrupted } = runs[0];
    const found = runs.map((run) => run.found);
    const mean = found.reduce((sum, count) => sum + count) / found.length;
    rows.push([name, drawn, corrupted, 2 * corrupted, found.join(', '), percent(mean / corrupted)]);
  }
}
printTable('Likely mistakes', rows);
