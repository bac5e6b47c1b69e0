import type { Layer } from '../../../corpus/layers';
import type { Tagset } from '../../../corpus/tagset';
import type { ShownValue } from '../../../workspace/shown';
import { featureOptions, tagOptions, textOptions, type Option, type OptionContext } from './options';

/** How a layer's values are typed. */
interface LayerInput {
  title: string;
  options: (draft: string, context: OptionContext) => Option[];
  /** Whether a digit begins a value, as `3` does `3SG`. Alt with the digit takes that choice then. */
  typesDigit: (digit: number, tagset: Tagset) => boolean;
  /** The text that the box opens with for editing. Without it, the box opens empty, on the whole list. */
  prefill?: (shown: ShownValue) => string;
}

const never = (): boolean => false;
const valueShown = ({ value }: ShownValue): string => value ?? '';

export const LAYER_INPUTS: Record<Layer, LayerInput> = {
  tag: {
    title: 'Tag',
    options: tagOptions,
    typesDigit: (digit, { tags }) => tags.some(({ name }) => name.startsWith(String(digit))),
  },
  lemma: { title: 'Lemma', options: textOptions, typesDigit: never, prefill: valueShown },
  features: { title: 'Features', options: featureOptions, typesDigit: never, prefill: valueShown },
  // 1SG is an everyday gloss. Choices 2 and 3 are seldom there, and a digit with no choice types anyway.
  gloss: { title: 'Gloss', options: textOptions, typesDigit: (digit) => digit === 1, prefill: valueShown },
};
