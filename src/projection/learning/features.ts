import { foldedKey } from '../../corpus/key';
import { memoised } from '../memo';
import { inSentence, shapeOf, type Shape } from '../shape';
import type { Example } from './classifier';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

const LONGEST_AFFIX = 4;
const LONGEST_LENGTH = 8;
/** No word is empty, so this stands for what lies beyond either end of a sentence. */
const EDGE = '';

/** The features that a form gives its own token, the token after it, and the token before it. */
interface FormFeatures {
  shape: Shape;
  own: number[];
  forNext: number[];
  forPrevious: number[];
}

function spellingFeatures(key: string): string[] {
  const names = [`word ${key}`, `length ${Math.min(key.length, LONGEST_LENGTH)}`];
  for (let length = 1; length <= Math.min(LONGEST_AFFIX, key.length - 1); length++) {
    names.push(`prefix ${key.slice(0, length)}`, `suffix ${key.slice(-length)}`);
  }
  if (key.length > LONGEST_AFFIX + 1) {
    names.push(`stem ${key.slice(0, LONGEST_AFFIX + 1)}`, `ends ${key.slice(0, 2)} ${key.slice(-2)}`);
  }
  return names;
}

/** Describes each token by its spelling and its neighbours. A feature to which `idOf` gives no number is left out. */
export function exampleMaker(idOf: (name: string) => number | undefined): (forms: readonly string[]) => Example[] {
  const idsOf = (names: string[]): number[] => names.flatMap((name) => idOf(name) ?? []);
  const shapeFeatures = memoised((shape) => idsOf([`shape ${shape}`]));
  const featuresOf = memoised((form): FormFeatures => {
    const key = foldedKey(form);
    const shape = shapeOf(form);
    return {
      shape,
      own: idsOf(spellingFeatures(key)),
      forNext: idsOf([`after ${key}`, `after-shape ${shape}`]),
      forPrevious: idsOf([`before ${key}`, `before-shape ${shape}`]),
    };
  });
  return (forms) => {
    const words = forms.map(featuresOf);
    const edge = featuresOf(EDGE);
    return inSentence(words.map((word) => word.shape)).map((shape, at) => ({
      features: words[at].own.concat(
        shapeFeatures(shape),
        (words[at - 1] ?? edge).forNext,
        (words[at + 1] ?? edge).forPrevious,
      ),
    }));
  };
}
