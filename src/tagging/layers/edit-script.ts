/** Longer spellings are only compared at their ends, as finding what they share inside takes quadratic time. */
const LONGEST_ALIGNED = 60;

/** Passes over `keep` code units, and then puts `to` in the place of `from`. */
export interface Edit {
  keep: number;
  from: string;
  to: string;
}

/**
 * How a form becomes its lemma, whatever the longest stretch that they share (an edit tree, flattened). `head` works
 * inwards from the start of the word and `tail` from its end, so *gesungen* to *singen* also fits *gefunden*.
 */
export interface EditScript {
  head: Edit[];
  tail: Edit[];
}

interface Stretch {
  inForm: number;
  inLemma: number;
  length: number;
}

function longestShared(form: readonly string[], lemma: readonly string[]): Stretch {
  const best = { inForm: 0, inLemma: 0, length: 0 };
  const starts = form.length > LONGEST_ALIGNED || lemma.length > LONGEST_ALIGNED ? 1 : Infinity;
  for (let inForm = 0; inForm < Math.min(starts, form.length - best.length); inForm++) {
    for (let inLemma = 0; inLemma < Math.min(starts, lemma.length - best.length); inLemma++) {
      let length = 0;
      while (inForm + length < form.length && form[inForm + length] === lemma[inLemma + length]) length++;
      if (length > best.length) Object.assign(best, { inForm, inLemma, length });
    }
  }
  return best;
}

/** In text order: a number for each stretch that is kept, and a pair for each replacement. */
function align(form: readonly string[], lemma: readonly string[]): (number | [string, string])[] {
  if (form.length + lemma.length === 0) return [];
  const { inForm, inLemma, length } = longestShared(form, lemma);
  if (length === 0) return [[form.join(''), lemma.join('')]];
  return [
    ...align(form.slice(0, inForm), lemma.slice(0, inLemma)),
    form.slice(inForm, inForm + length).join('').length,
    ...align(form.slice(inForm + length), lemma.slice(inLemma + length)),
  ];
}

function editsOf(pieces: readonly (number | [string, string])[]): Edit[] {
  const edits: Edit[] = [];
  let keep = 0;
  for (const piece of pieces) {
    if (typeof piece === 'number') keep += piece;
    else {
      edits.push({ keep, from: piece[0], to: piece[1] });
      keep = 0;
    }
  }
  return edits;
}

/** The script, and how many code units it keeps. */
export function scriptBetween(form: string, lemma: string): EditScript & { kept: number } {
  if (form === lemma) return { head: [], tail: [], kept: form.length };
  const pieces = align([...form], [...lemma]);
  const lengths = pieces.map((piece) => (typeof piece === 'number' ? piece : 0));
  const kept = lengths.reduce((sum, length) => sum + length, 0);
  if (kept === 0) return { head: [], tail: editsOf(pieces), kept };
  const middle = lengths.indexOf(Math.max(...lengths));
  return { head: editsOf(pieces.slice(0, middle)), tail: editsOf(pieces.slice(middle + 1).reverse()), kept };
}

/** Nothing, if the form lacks what the script replaces, or would have nothing left in the middle. */
export function applyScript({ head, tail }: EditScript, form: string): string | undefined {
  let [start, end] = [0, form.length];
  let [before, after] = ['', ''];
  for (const { keep, from, to } of tail) {
    if (!form.endsWith(from, end - keep)) return undefined;
    after = to + form.slice(end - keep, end) + after;
    end -= keep + from.length;
    if (end <= 0) return undefined;
  }
  for (const { keep, from, to } of head) {
    if (!form.startsWith(from, start + keep)) return undefined;
    before += form.slice(start, start + keep) + to;
    start += keep + from.length;
  }
  return start < end ? before + form.slice(start, end) + after : undefined;
}
