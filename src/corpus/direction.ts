const LETTER = /\p{L}/gu;
export const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;

/** The direction of most of the letters, so that a Latin name at its start does not turn a Hebrew sentence round. */
export function directionOf(forms: readonly string[]): 'ltr' | 'rtl' {
  const text = forms.slice(0, 40).join('');
  if (!RIGHT_TO_LEFT.test(text)) return 'ltr';
  const letters = text.match(LETTER) ?? [];
  return letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length * 2 > letters.length ? 'rtl' : 'ltr';
}

/** Keeps right-to-left text from reordering the English around it. */
export function isolated(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
}
