import { foldedKey, isCapitalised } from '../corpus/key';
import type { WordShape } from '../rules/pattern';

/** A naive model of what a pattern matches. */
export function hasShape(form: string, { prefix, suffix, capitalised }: WordShape): boolean {
  const key = foldedKey(form);
  return key.startsWith(prefix) && key.endsWith(suffix) && (capitalised ?? isCapitalised(form)) === isCapitalised(form);
}
