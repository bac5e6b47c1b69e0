import { foldedKey } from '../../corpus/key';

const HALF = String.raw`[\p{L}\p{M}\p{N}'’\-‐]{0,60}`;
/** ¬ is what scanned books have for this hyphen. The second half is only looked at: it may be broken again. */
const BROKEN = new RegExp(
  String.raw`([-‐\u00AD¬⸗֊])(?<=(${HALF}[\p{L}\p{M}]['’]?).)[ \t]*(?:\r\n?|\n)[ \t]*(?=(\p{L}${HALF}))`,
  'gu',
);
const COMPOUND = /[\p{L}\p{M}]+/gu;
/** Conjunctions that follow a hanging hyphen, and are hardly ever the end of a broken word. */
const CONJUNCTIONS = 'and und oder sowie bzw och eller og és vagy sekä või ning'.split(' ');

interface Evidence {
  /** Each run of letters, and each two that a hyphen joins. */
  words: Set<string>;
  /** The words that follow a hanging hyphen inside a line, as "and" does in "pre- and post-war". */
  conjunctions: Set<string>;
}

function evidenceOf(text: string): Evidence {
  const evidence: Evidence = { words: new Set(), conjunctions: new Set(CONJUNCTIONS.map((word) => foldedKey(word))) };
  let [previous, previousEnd] = ['', 0];
  for (const { 0: run, index } of text.matchAll(COMPOUND)) {
    const word = foldedKey(run);
    const between = text.slice(previousEnd, Math.min(index, previousEnd + 3));
    evidence.words.add(word);
    if (between === '-' || between === '‐') evidence.words.add(`${previous}-${word}`);
    if (between === '- ' && run.length <= 4) evidence.conjunctions.add(word);
    [previous, previousEnd] = [word, index + run.length];
  }
  return evidence;
}

/** What stands between the halves once they are joined, or nothing if they are two words. */
function linkBetween(first: string, mark: string, second: string, evidence: Evidence): string | undefined {
  if (mark === '\u00AD' || mark === '¬') return '';
  const [left, right] = [first.match(COMPOUND)?.at(-1) ?? '', second.match(COMPOUND)?.[0] ?? ''];
  const [leftKey, rightKey] = [foldedKey(left), foldedKey(right)];
  if (evidence.words.has(`${leftKey}-${rightKey}`)) return mark;
  if (evidence.words.has(leftKey + rightKey)) return '';
  if (evidence.conjunctions.has(rightKey)) return undefined;
  const isReduplicated =
    rightKey.length > 2 && leftKey.length > 2 && (leftKey.endsWith(rightKey) || rightKey.startsWith(leftKey));
  const changesCase = /^\p{Lu}/u.test(right) ? /\p{Ll}/u.test(left + right) : /\p{Lu}$/u.test(left);
  return isReduplicated || changesCase ? mark : '';
}

/**
 * Joins the words that a line end broke. The hyphen stays where the text or a known form has it in that word, in a
 * doubled word, and at a change of case.
 */
export function rejoinHyphenated(text: string, knownForms: readonly string[]): { text: string; words: string[] } {
  let evidence: Evidence | undefined;
  const words: string[] = [];
  const mended = text.replace(BROKEN, (broken: string, mark: string, first: string, second: string) => {
    evidence ??= evidenceOf(`${text}\n${knownForms.join('\n')}`);
    const link = linkBetween(first, mark, second, evidence);
    if (link !== undefined) words.push(first + link + second);
    return link ?? broken;
  });
  return { text: mended, words };
}
