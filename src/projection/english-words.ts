// Our tokens as English words, and in a spelling that an English tagger does not cut up.

/** Before a clitic, which has a tag of its own. */
const CLITIC = /(?<=[\p{L}\p{M}.])(?=(?:n['’]t|['’](?:s|m|d|ll|re|ve))$)|(?<=s)(?=['’]$)|(?<=^can)(?=not$)/iu;
/** English treebanks part a compound at its hyphens, and its halves may have translations of their own. */
const COMPOUND = /^(?!(?:anti|co|e|ex|mid|non|post|pre|re|semi|sub|un)-)[a-z\d]+(?:-[a-z\d]+)+$/i;

export function englishWords(forms: readonly string[]): string[] {
  return forms
    .flatMap((form) => form.split(/\s+/))
    .flatMap((form) => form.split(CLITIC))
    .flatMap((form) => (COMPOUND.test(form) ? form.split(/(-)/) : form));
}

/** Accents go, and any other letter that English lacks becomes one that it has. The case stays. */
export function inEnglishLetters(word: string): string {
  const plain = word.normalize('NFD').replace(/(?<=\p{L})[\p{M}\p{Cf}]+/gu, '');
  return plain.replace(/(?![a-z])\p{L}/giu, (letter) => (/\p{Ll}/u.test(letter) ? 'n' : 'N'));
}
