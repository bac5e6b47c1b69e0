import type { Layer } from '../../../corpus/layers';
import type { Tagset } from '../../../corpus/tagset';
import { digitOf, latinLetter, type Keystroke } from '../../ui/keyboard';
import { LAYER_INPUTS } from './layer-inputs';

const CHOICES = 5;

/** The choice that a key takes, if it does not type. */
export function choiceOf(event: Keystroke, layer: Layer, tagset: Tagset): number | undefined {
  const digit = digitOf(event);
  if (digit === undefined || digit < 1 || digit > CHOICES) return undefined;
  if (event.altKey) return digit;
  // On a French keyboard the apostrophe stands where 4 does, and a lemma may begin with one.
  const typesSign = layer !== 'tag' && !/^\p{Nd}$/u.test(event.key);
  return typesSign || LAYER_INPUTS[layer].typesDigit(digit, tagset) ? undefined : digit;
}

/** The key to show beside a choice. */
export function keyOfChoice(choice: number, layer: Layer, tagset: Tagset): string {
  return LAYER_INPUTS[layer].typesDigit(choice, tagset) ? `Alt+${choice}` : String(choice);
}

/** The tag that has this key, when it is pressed with Alt. */
export function tagWithKey(event: Keystroke, { tags }: Tagset): string | undefined {
  if (!event.altKey || event.ctrlKey || event.metaKey) return undefined;
  return tags.find(({ key }) => key && (key === event.key.toLowerCase() || key === latinLetter(event)))?.name;
}

/** The Latin letter to type in place of one that no value contains, so that tags need no change of layout. */
export function substituteLetter(event: Keystroke, values: readonly string[]): string | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || !/^[^\p{Script=Latin}\p{ASCII}]$/u.test(event.key))
    return undefined;
  const isUsed = values.some((value) => value.toLowerCase().includes(event.key.toLowerCase()));
  return !isUsed && values.some((value) => /[a-z]/i.test(value)) ? latinLetter(event) : undefined;
}
