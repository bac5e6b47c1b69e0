import type { Progress } from '../corpus/problem';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

const FOLDS = 10;

/**
 * Calls `observe` on each sentence while the counts lack its part of the corpus. A learner must see the initial
 * tagger's mistakes on new text, and on text that it has counted the tagger knows every word.
 */
export function jackknife<Example, Observation>(
  counts: { without(examples: readonly Example[], work: () => void): void },
  examples: readonly Example[],
  observe: (example: Example) => Observation,
  progress?: Progress,
): Observation[] {
  const observations: Observation[] = [];
  const folds = Math.min(FOLDS, examples.length);
  for (let fold = 1; fold <= folds; fold++) {
    const heldOut = examples.slice(observations.length, Math.round((fold * examples.length) / folds));
    counts.without(heldOut, () => {
      for (const example of heldOut) {
        observations.push(observe(example));
        progress?.(observations.length / examples.length);
      }
    });
  }
  return observations;
}
