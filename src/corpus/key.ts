const PLAIN = /^[ -_a-~]*$/;
const APOSTROPHES = /[`´ʹʻʼʽˈ‘’‛′ꞌ＇]/g;
const INVISIBLE = /[\u00AD\u200E\u200F\u2060\uFEFF]/g;

/** The spelling under which a form is looked up: NFC, one apostrophe, no invisible marks. Case is kept. */
export function lookupKey(form: string): string {
  if (PLAIN.test(form)) return form;
  return form.normalize('NFC').replace(APOSTROPHES, "'").replace(INVISIBLE, '') || form;
}

/** The look-up key without regard to case. */
export function foldedKey(form: string): string {
  return lookupKey(form).toLowerCase();
}
