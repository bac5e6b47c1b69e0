const FINAL_SIGMA = 0x3c2;
const SIGMA = 0x3c3;
const DOTLESS_I = 0x131;
const DOTTED_I = 0x69;

/** A spelling boiled down to numbers, by which most conditions on affixes are ruled out without comparing strings. */
export interface Letters {
  /** The two code units at either end: the outer in the low 16 bits, and 0 for one that is missing. */
  readonly firstLetters: number;
  readonly lastLetters: number;
  /** A bit for each code unit, modulo 32. */
  readonly letterSet: number;
}

/** Greek sigma and `I` each have two lower cases, which count as one: an affix may fold otherwise than its word. */
function letterAt(folded: string, offset: number): number {
  if (offset < 0 || offset >= folded.length) return 0;
  const unit = folded.charCodeAt(offset);
  return unit === FINAL_SIGMA ? SIGMA : unit === DOTLESS_I ? DOTTED_I : unit;
}

export function lettersOf(folded: string): Letters {
  let letterSet = 0;
  for (let at = 0; at < folded.length; at++) letterSet |= 1 << letterAt(folded, at);
  return {
    firstLetters: letterAt(folded, 0) | (letterAt(folded, 1) << 16),
    lastLetters: letterAt(folded, folded.length - 1) | (letterAt(folded, folded.length - 2) << 16),
    letterSet,
  };
}
