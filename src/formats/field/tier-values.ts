// What a tier's values suggest about its role. The shares are round figures, and not tuned.
import { categoryOf } from './categories';
import type { NamedTier } from './role-chooser';
import { namesEnglish } from './tier-names';

export const SAMPLE_SIZE = 300;

const ENGLISH_WORDS = new Set(
  'the and of is was were that this with he she they it you his her their what there then have not to'.split(' '),
);

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  const sample = items.slice(0, SAMPLE_SIZE);
  return sample.filter(test).length / Math.max(1, sample.length);
}

export function areSingleWords(values: readonly string[]): boolean {
  return shareOf(values, (value) => !/\s/.test(value)) >= 0.8;
}

/** A few labels used over and over. */
export function areLabels(values: readonly string[]): boolean {
  const sample = values.slice(0, SAMPLE_SIZE);
  return sample.length >= 10 && new Set(sample).size <= Math.min(25, sample.length / 4);
}

export function areTags(values: readonly string[]): boolean {
  return shareOf(values, (value) => categoryOf(value) !== undefined) >= 0.5;
}

export function areReferences(values: readonly string[]): boolean {
  return !areLabels(values) && shareOf(values, (value) => /^\S*(\s\S*)?\d[a-z]?$/.test(value)) >= 0.9;
}

export function isEnglish(values: readonly string[]): boolean {
  const words = values.slice(0, SAMPLE_SIZE).flatMap((value) => value.toLowerCase().split(/[^\p{L}\p{M}]+/u));
  const common = words.filter((word) => ENGLISH_WORDS.has(word));
  return common.length >= 0.12 * words.length && new Set(common).size >= Math.min(5, words.length / 12);
}

/** Of several glosses or translations the fullest is best, and English counts double as tags can be projected from it. */
export function usefulness({ name, values }: NamedTier): number {
  return (1 + values.length) * (namesEnglish(name) || isEnglish(values) ? 2 : 1);
}

function lettersOf(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

/** From 0 to 1: how much of `parts` is spelled as in `whole`, by runs of three letters. */
function likeness(parts: string, whole: string): number {
  const [letters, all] = [lettersOf(parts).slice(0, SAMPLE_SIZE), lettersOf(whole)];
  if (letters === '') return 0;
  const runs = Array.from({ length: Math.max(1, letters.length - 2) }, (_, at) => letters.slice(at, at + 3));
  return shareOf(runs, (run) => all.includes(run));
}

/** Whether the first of each pair is mostly a respelling or a division of the second. */
export function areAlike(pairs: readonly [parts: string, whole: string][]): boolean {
  const filled = pairs.filter(([parts, whole]) => parts !== '' && whole !== '');
  return shareOf(filled, ([parts, whole]) => likeness(parts, whole) >= 0.5) >= 0.5;
}
