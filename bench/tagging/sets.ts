import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { TaggedSentence } from '../../src/corpus/sentence';
import type { MethodName } from '../../src/tagging/methods/labels';
import { isUniversalTag, withTags } from '../../src/corpus/tagset';
import type { Tagger, TaggerSetup } from '../../src/tagging/tagger';
import { DEFAULT_SETUP, readGold } from '../gold';

export const FOLDER = process.argv[2];
/** These differ too much from the others, in size and in tagset, to share a mean with them. */
export const SET_APART = ['eng', 'gla-x'];
const TRAINING_FILE = /\.train\.tsv$/;

/** The sets may lie in the folder itself, or in its `tagged`. */
function subfolder(): string {
  return existsSync(join(FOLDER, 'tagged')) ? 'tagged' : '.';
}

export function pathOf(set: string, part: 'train' | 'test'): string {
  return join(FOLDER, subfolder(), `${set}.${part}.tsv`);
}

/** Each NAME that has both NAME.train.tsv and NAME.test.tsv. */
export function setNames(): string[] {
  return readdirSync(join(FOLDER, subfolder()))
    .filter((file) => TRAINING_FILE.test(file))
    .map((file) => file.replace(TRAINING_FILE, ''))
    .filter((set) => existsSync(pathOf(set, 'test')))
    .sort();
}

export function readPart(set: string, part: 'train' | 'test'): Promise<TaggedSentence[]> {
  return readGold(join(subfolder(), `${set}.${part}.tsv`));
}

/** The default settings and the corpus's own tags, with the Universal noun defaults if its tags are those. */
export function setupFor(goal: readonly TaggedSentence[], method: MethodName): TaggerSetup {
  const tagset = withTags(
    { tags: [] },
    goal.flatMap(({ tags }) => tags),
  );
  const isUniversal = tagset.tags.filter(({ name }) => isUniversalTag(name)).length > tagset.tags.length / 2;
  return {
    ...DEFAULT_SETUP,
    tagset: isUniversal ? { ...DEFAULT_SETUP.tagset, tags: tagset.tags } : tagset,
    settings: { ...DEFAULT_SETUP.settings, method },
  };
}

export function tokensIn(sentences: readonly TaggedSentence[]): number {
  return sentences.reduce((sum, { forms }) => sum + forms.length, 0);
}

export function accuracyOf(tagger: Tagger, test: readonly TaggedSentence[]): number {
  const right = test.flatMap(({ forms, tags }) => tagger.tag({ forms }).filter((tag, at) => tag === tags[at]));
  return right.length / tokensIn(test);
}

export function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}

export function percentile(numbers: readonly number[], share: number): number {
  return numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length * share)];
}

export function median(numbers: readonly number[]): number {
  return percentile(numbers, 0.5);
}

export function timed<Result>(work: () => Result): { result: Result; seconds: number } {
  const started = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - started) / 1000 };
}

/** The usual sets of a table, or all there are if it has none of them. */
export function preferred(sets: readonly string[], usual: readonly string[]): readonly string[] {
  const present = usual.filter((set) => sets.includes(set));
  return present.length > 0 ? present : sets;
}

/** The fewest first sentences that have this many tokens. */
export function opening(sentences: readonly TaggedSentence[], tokens: number): TaggedSentence[] {
  let passed = 0;
  return sentences.filter(({ forms }) => (passed += forms.length) - forms.length < tokens);
}

export function twoPlaces(number: number): string {
  return number.toFixed(2);
}

/** Less moved than `timed` by what else the machine is doing. */
export function processorSeconds<Result>(work: () => Result): { result: Result; seconds: number } {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, seconds: (user + system) / 1e6 };
}
