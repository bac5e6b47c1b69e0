import type { Tagset, UniversalTag } from '../corpus/tagset';
import { memoised } from './memo';
import { universalOf } from './tag-table';

const CONTENT_KINDS = new Set<UniversalTag | undefined>(['NOUN', 'PROPN', 'VERB', 'ADJ', 'NUM', 'PRON']);

/** The ratios are `null` where there was nothing to count. */
interface ProjectionScore {
  correct: number;
  wrong: number;
  missed: number;
  precision: number | null;
  recall: number | null;
  f1: number | null;
}

export interface ProjectionScores {
  all: ProjectionScore;
  /** The words whose right tag is a noun, name, verb, adjective, numeral or pronoun. */
  content: ProjectionScore;
}

type Counts = Pick<ProjectionScore, 'correct' | 'wrong' | 'missed'>;

function withRatios({ correct, wrong, missed }: Counts): ProjectionScore {
  const ratio = (part: number, whole: number): number | null => (whole === 0 ? null : part / whole);
  const given = correct + wrong;
  const expected = given + missed;
  const f1 = ratio(2 * correct, given + expected);
  return { correct, wrong, missed, precision: ratio(correct, given), recall: ratio(correct, expected), f1 };
}

/** Compares tags sentence by sentence. An empty projected tag is a miss; a token with no right tag is not scored. */
export function scoreProjection(
  projected: readonly (readonly string[])[],
  right: readonly (readonly string[])[],
  tagset?: Tagset,
): ProjectionScores {
  const isContent = memoised((tag) => CONTENT_KINDS.has(universalOf(tag, tagset)));
  const all = { correct: 0, wrong: 0, missed: 0 };
  const content = { ...all };
  right.forEach((tags, sentence) => {
    tags.forEach((rightTag, position) => {
      if (rightTag === '') return;
      const tag = projected[sentence][position];
      const outcome = tag === rightTag ? 'correct' : tag === '' ? 'missed' : 'wrong';
      all[outcome] += 1;
      if (isContent(rightTag)) content[outcome] += 1;
    });
  });
  return { all: withRatios(all), content: withRatios(content) };
}
