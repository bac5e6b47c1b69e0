import { lookupKey } from '../../corpus/key';
import { scriptBetween, type EditScript } from './edit-script';

const NOT_ASCII = /[^ -~]/;
const DOTTED_OR_DOTLESS = /[Iİ]/;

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
 * The decomposed spellings that a lemma may be made from, by their number: in lower case, as typed, with one capital,
 * and in the lower case of a Turkic alphabet. One that repeats an earlier one is absent.
 */
export function casingsOf(form: string): (string | undefined)[] {
  const lower = form.toLowerCase();
  if (lower === form) return [decomposed(form)];
  const [first] = form;
  const turkic = DOTTED_OR_DOTLESS.test(form) ? form.toLocaleLowerCase('tr') : lower;
  const all = [lower, form, first + form.slice(first.length).toLowerCase(), turkic].map(decomposed);
  return all.map((spelling, at) => (all.indexOf(spelling) === at ? spelling : undefined));
}

export const CASING_COUNT = 4;

/** The script from whichever casing of the form has most in common with the lemma. */
export function scriptFor(form: string, lemma: string, respell = (text: string): string => text): EditScript {
  const target = respell(decomposed(lemma));
  const scripts = casingsOf(form).flatMap((spelling) =>
    spelling === undefined ? [] : scriptBetween(respell(spelling), target),
  );
  return scripts.reduce((best, script) => (script.kept > best.kept ? script : best));
}
