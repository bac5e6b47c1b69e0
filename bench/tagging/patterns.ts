import { foldedKey } from '../../src/corpus/key';
import type { TaggedSentence } from '../../src/corpus/sentence';
import type { Pattern } from '../../src/rules/pattern';
import { learnPatterns } from '../../src/tagging/patterns/learn';
import { hasShape } from '../../src/testing/patterns';
import { percent, printTable } from '../gold';
import { mean, readPart, SET_APART, timed } from './sets';

/** The share of the new words with a letter that the patterns label, and the share of those labels that are right. */
function scores(
  patterns: readonly Pattern[],
  [goal, test]: TaggedSentence[][],
  keyOf: (form: string) => string,
): number[] {
  const known = new Set(goal.flatMap(({ forms }) => forms.map(keyOf)));
  const words = test
    .flatMap(({ forms, tags }) => forms.map((form, at) => ({ form, tag: tags[at] })))
    .filter(({ form }) => /\p{L}/u.test(form) && !known.has(keyOf(form)));
  const labelled = words.flatMap(({ form, tag }) => {
    const pattern = patterns.find((each) => hasShape(form, each));
    return pattern ? [pattern.tag === tag] : [];
  });
  return [labelled.length / words.length, labelled.filter(Boolean).length / labelled.length];
}

export async function printPatterns(sets: readonly string[]): Promise<void> {
  const rows = [];
  for (const set of sets) {
    const parts = [await readPart(set, 'train'), await readPart(set, 'test')];
    const { result: patterns, seconds } = timed(() => learnPatterns(parts[0]));
    const shares = [...scores(patterns, parts, foldedKey), ...scores(patterns, parts, (form) => form)];
    rows.push({ set, shares, cells: [set, ...shares.map(percent), patterns.length, seconds.toFixed(1)] });
  }
  const alike = rows.filter(({ set }) => !SET_APART.includes(set));
  const means = alike.at(0)?.shares.map((_, column) => percent(mean(alike.map(({ shares }) => shares[column]))));
  printTable('Patterns on new words, %', [
    ['set', 'labelled', 'right', 'labelled, case kept', 'right, case kept', 'patterns', 'seconds'],
    ...alike.map(({ cells }) => cells),
    ...(means ? [[`mean of ${alike.length}`, ...means, '', '']] : []),
    ...rows.filter((row) => !alike.includes(row)).map(({ cells }) => cells),
  ]);
}
