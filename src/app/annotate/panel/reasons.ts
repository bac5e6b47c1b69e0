import type { ShapeEvidence } from '../../../project/similar-words';
import { isolated } from '../../../corpus/direction';
import type { TagCount } from '../../../tagging/tagger';
import { number } from '../../ui/format';

const MOST_COUNTS = 4;
const LIST = new Intl.ListFormat('en-GB');

function times(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${number(count)} times`;
}

/** "NOUN 14 times and ADJ twice" */
export function countsInWords(counts: readonly TagCount[]): string {
  const named = counts.slice(0, MOST_COUNTS).map(({ tag, count }) => `${isolated(tag)} ${times(count)}`);
  const others = counts.slice(MOST_COUNTS).reduce((sum, { count }) => sum + count, 0);
  return LIST.format(others > 0 ? [...named, `otherwise ${times(others)}`] : named);
}

/** "31 of 33 words that start with ali- are tagged VERB." */
export function shapeInWords({ shape, affix, withTag, words }: ShapeEvidence, tag: string): string {
  const share = withTag === words ? `all ${number(words)}` : `${number(withTag)} of ${number(words)}`;
  const shapes = {
    prefix: `that start with ${isolated(`${affix}-`)}`,
    suffix: `that end in ${isolated(`-${affix}`)}`,
    capital: 'with a capital inside a sentence',
  };
  return `${share} words ${shapes[shape]} are tagged ${isolated(tag)}.`;
}
