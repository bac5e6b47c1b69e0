import { lookupKey } from '../../corpus/key';
import { scriptBetween, type EditScript } from './edit-script';
import type { Spelling } from './words';

const NOT_ASCII = /[^ -~]/;

/** Accents and the letters of a Hangul syllable are edited one by one. */
function decomposed(text: string): string {
  return NOT_ASCII.test(text) ? text.normalize('NFD') : text;
}

/** A lemma's look-up key, decomposed as a script's result is. */
export function lemmaKey(lemma: string): string {
  return decomposed(lookupKey(lemma));
}

/** Composes an edited spelling again, unless the form that it came from was typed decomposed. */
export function composedLike(form: string, edited: string): string {
  if (!NOT_ASCII.test(edited)) return edited;
  if (edited === decomposed(form)) return form;
  return form === form.normalize('NFC') ? edited.normalize('NFC') : edited;
}

/**
 * The decomposed spellings that a lemma may be made from, by their number: in lower case, as typed, and with one
 * capital. One that repeats an earlier one is absent.
 */
export function casingsOf({ form, lower }: Spelling): (string | undefined)[] {
  if (lower === form) return [decomposed(form)];
  const [first] = form;
  const all = [lower, form, first + lower.slice(first.length)].map(decomposed);
  return all.map((spelling, at) => (all.indexOf(spelling) === at ? spelling : undefined));
}

export const CASING_COUNT = 3;

/** The script from whichever casing of the form has most in common with the lemma. */
export function scriptFor(form: Spelling, lemma: string, respell = (text: string): string => text): EditScript {
  const target = respell(decomposed(lemma));
  const scripts = casingsOf(form).flatMap((spelling) =>
    spelling === undefined ? [] : scriptBetween(respell(spelling), target),
  );
  return scripts.reduce((best, script) => (script.kept > best.kept ? script : best));
}
