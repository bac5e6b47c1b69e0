const PLAIN = /^[ -_a-~]*$/;
const APOSTROPHES = /[`´ʹʻʼʽˈ‘’‛′ꞌ＇]/g;
const INVISIBLE = /[\u00AD\u200E\u200F\u2060\uFEFF]/g;

/** The spelling under which a form is looked up: NFC, one apostrophe, no invisible marks. Case is kept. */
export function lookupKey(form: string): string {
  if (PLAIN.test(form)) return form;
  return form.normalize('NFC').replace(APOSTROPHES, "'").replace(INVISIBLE, '') || form;
}

/** The lower case of `I` in a text: `i`, or `ı` as in Turkish, Azerbaijani and Crimean Tatar. That of `İ` is `i`. */
export type CaseFolding = 'dotted' | 'dotless';

const TURKIC_I = /[ıİ]/;
const TITLE_CASE = /^\p{Lu}.*\p{Ll}/u;
/** Of the words with any i, those with `ı` or `İ` are about two in five in Turkish. Set by judgement, not tuned. */
const LEAST_TURKIC_SHARE = 0.1;
const SAMPLED_SENTENCES = 2000;

/** Decided by the text's own letters. Capitalised words do not count, since any language may spell a Turkish name. */
export function caseFoldingOf<Item>(
  sentences: readonly Item[],
  formsOf: (sentence: Item) => readonly string[],
): CaseFolding {
  let [turkic, other] = [0, 0];
  const stride = Math.ceil(sentences.length / SAMPLED_SENTENCES);
  const sample = sentences.filter((_, index) => index % stride === 0).map((sentence) => formsOf(sentence));
  if (!sample.some((forms) => TURKIC_I.test(forms.join('')))) return 'dotted';
  for (const forms of sample) {
    for (const form of forms) {
      if (!TURKIC_I.test(form)) other += form.includes('i') ? 1 : 0;
      else if (!TITLE_CASE.test(form)) turkic++;
    }
  }
  return turkic > LEAST_TURKIC_SHARE * (turkic + other) ? 'dotless' : 'dotted';
}

/** A word that itself has `ı` or `İ` is folded as dotless in any text. */
export function lowerCase(key: string, folding: CaseFolding): string {
  const lower = key.toLowerCase();
  if (lower === key || (folding === 'dotted' && !TURKIC_I.test(key))) return lower;
  return key.replaceAll('I', 'ı').replaceAll('İ', 'i').toLowerCase();
}

/** The look-up key without regard to case, where there is no text to go by. */
export function foldedKey(form: string): string {
  return lowerCase(lookupKey(form), 'dotted');
}

/** `foldedKey` for the words of this text. */
export function foldedKeyIn<Item>(
  sentences: readonly Item[],
  formsOf: (sentence: Item) => readonly string[],
): (form: string) => string {
  const folding = caseFoldingOf(sentences, formsOf);
  return (form) => lowerCase(lookupKey(form), folding);
}

const CAPITAL_FIRST = /^[\p{Lu}\p{Lt}]/u;

export function isCapitalised(form: string): boolean {
  return CAPITAL_FIRST.test(form);
}
