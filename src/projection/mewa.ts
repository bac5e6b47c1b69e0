// The Malay-English Word Aligner of Zamin and Abu Bakar (2015), for any pair of languages.
import { foldedKeyIn } from '../corpus/key';
import type { Progress } from '../corpus/problem';
import type { BilingualDictionary } from './bilingual';
import type { ProjectedToken, SentencePair } from './bitext';
import { memoised } from './memo';
import { bigramsOf, dice } from './similarity';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** The paper takes the best match however poor it is; below this one we call the word missed. */
const LEAST_SIMILARITY = 0.5;

/** A link's confidence is its Dice coefficient. Of equally good source words, the first is taken. */
export function mewa(
  pairs: readonly SentencePair[],
  dictionary: BilingualDictionary,
  progress?: Progress,
): ProjectedToken[][] {
  const sourceKey = foldedKeyIn(pairs, ({ source }) => source.forms);
  const targetKey = foldedKeyIn(pairs, ({ forms }) => forms);
  const sourceBigrams = memoised((form) => bigramsOf(sourceKey(form)));
  // The word itself is a candidate too: that is how the paper's "Indonesia" finds "Indonesian".
  const candidatesOf = memoised((key) => [...dictionary.translations(key), key].map(bigramsOf));

  return pairs.map(({ forms, source }, index) => {
    if (index % 100 === 0) progress?.(index / pairs.length);
    const sourceWords = source.forms.map(sourceBigrams);
    return forms.map((form) => {
      const best = { source: 0, confidence: 0 };
      const candidates = candidatesOf(targetKey(form));
      sourceWords.forEach((word, at) => {
        for (const candidate of candidates) {
          const confidence = dice(candidate, word);
          if (confidence > best.confidence) Object.assign(best, { source: at, confidence });
        }
      });
      if (best.confidence < LEAST_SIMILARITY) return { tag: '', link: { confidence: 0 } };
      return { tag: source.tags[best.source], link: best };
    });
  });
}
