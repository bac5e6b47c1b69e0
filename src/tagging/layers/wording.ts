/** Isolated, so that a right-to-left word does not reorder the sentence around it. */
export function quoted(text: string): string {
  return /[\u0590-\u08FF\uFB1D-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u.test(text)
    ? `“\u2068${text}\u2069”`
    : `“${text}”`;
}

/** "once", "all 5 times" or "3 of 5 times". */
export function howOften(count: number, total: number): string {
  if (count < total) return `${count} of ${total} times`;
  return total === 1 ? 'once' : total === 2 ? 'both times' : `all ${total} times`;
}
