// Model files hold weights by the features' hashes, so a change to any of them is a change of the file format.

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

export const LONGEST_AFFIX = 5;
export const LONGEST_WORD = 40;

/** The kinds of feature that not every token has once. The others are told apart by their order. */
export const Kind = {
  prefix: -1,
  suffix: -2,
  inner: -3,
  afterPrefix: -4,
  beforeSuffix: -5,
  lowerCase: -6,
  analysis: -7,
  scheme: -8,
  group: -9,
  innerPair: -10,
  wordClass: -11,
  capitals: -12,
  uses: -13,
};
