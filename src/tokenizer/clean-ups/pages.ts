// What a page has besides its text: its number and its running head.
import { numberValue } from '../tokens';

/** 12, - 12 -, [12], 12 / 40, Page 12 of 40. */
const PAGE_NUMBER = /^(?:(?:page|p\.) ?)?[-–—[(|~]? ?(\p{Nd}{1,4}) ?[-–—\])|~]?(?: ?(?:\/|of) ?\p{Nd}{1,4})?$/iu;
const ROMAN_PAGE_NUMBER = /^(?=[ivx]{2})x{0,3}(?:ix|iv|v?i{0,3})$/;
const EDGE_NUMBER = /^\p{Nd}+(?![\p{L}\p{Nd}.):])|(?<![\p{L}\p{Nd}])\p{Nd}+$/u;
const ENDS_SENTENCE = /(?:[\p{Sentence_Terminal}…།|৷]|::|፡፡)[\p{Pe}\p{Pf}\p{Pi}"' ]{0,3}$/u;
const LONGEST_HEAD = 90;
/** A line that only repeats, with no page number near, is a head if its uses are at least this many lines apart. */
const SHORTEST_PAGE = 12;

export function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n|(?=\f)/);
}

/** The indexes of the lines that hold a page number alone. */
export function findPageNumbers(lines: readonly string[]): number[] {
  const found = lines.flatMap((line, at) => {
    if (line.length > 200) return [];
    const digits = PAGE_NUMBER.exec(line.trim())?.[1];
    if (digits === undefined) return ROMAN_PAGE_NUMBER.test(line.trim()) ? { at, value: 0 } : [];
    return { at, value: numberValue(digits) };
  });
  // A year on a line of its own is no page number, unless it counts on from its neighbour.
  const countsOn = (index: number): boolean => [1, 2].includes(found[index + 1]?.value - found[index]?.value);
  return found.filter(({ value }, index) => value < 1000 || countsOn(index) || countsOn(index - 1)).map(({ at }) => at);
}

/** The indexes of the lines that come again and again, but for their numbers, where pages turn. */
export function findRunningHeads(lines: readonly string[]): number[] {
  const pageNumbers = new Set(findPageNumbers(lines));
  const filled = lines.flatMap((line, at) => (line.trim() === '' ? [] : at));
  const repeats = new Map<string, number[]>();
  filled.forEach((at, index) => {
    const line = lines[at].trim();
    if (line.length > LONGEST_HEAD || pageNumbers.has(at) || !/\p{L}{2}|\p{L}\p{M}/u.test(line)) return;
    const key = line.replace(/[\p{Nd}\s]+/gu, ' ').trim();
    const indexes = repeats.get(key) ?? [];
    repeats.set(key, indexes);
    indexes.push(index);
  });

  const isAtPageTurn = (index: number): boolean =>
    lines.slice((filled[index - 1] ?? -1) + 1, filled[index] + 1).some((line) => line.startsWith('\f')) ||
    pageNumbers.has(filled[index - 1]) ||
    pageNumbers.has(filled[index + 1]);
  const heads = [...repeats].filter(([key, indexes]) => {
    if (indexes.length < 2) return false;
    const turns = indexes.filter(isAtPageTurn).length;
    if (ENDS_SENTENCE.test(key) || /[,;:]$/.test(key)) return turns === indexes.length && turns > 2;
    if (turns * 2 >= indexes.length) return true;
    const gaps = indexes.slice(1).map((index, before) => index - indexes[before]);
    const numbers = indexes.map((index) => numberValue(EDGE_NUMBER.exec(lines[filled[index]].trim())?.[0] ?? ''));
    const isNumbered = numbers.every((number, index) => number > (numbers[index - 1] ?? 0));
    if (isNumbered) return gaps.every((gap) => gap > 1);
    const isCapitals = /\p{Lu}/u.test(key) && !/\p{Ll}/u.test(key);
    const leastGap = isCapitals ? 2 : SHORTEST_PAGE;
    return indexes.length > 2 && !/^\p{Ll}/u.test(key) && gaps.every((gap) => gap >= leastGap);
  });
  return heads.flatMap(([, indexes]) => indexes.map((index) => filled[index])).sort((first, second) => first - second);
}

/** Takes lines out. A sentence that was broken by them runs on, whatever blank lines stood round them. */
export function withoutLines(lines: readonly string[], dropped: ReadonlySet<number>): string {
  const kept: string[] = [];
  let isBlank = false;
  let isTurn = false;
  lines.forEach((line, at) => {
    if (dropped.has(at)) isTurn = true;
    else if (line.trim() === '') isBlank = true;
    else {
      const runsOn = isTurn && !ENDS_SENTENCE.test(kept.at(-1)?.trimEnd().slice(-8) ?? '');
      if ((isBlank || line.startsWith('\f')) && !runsOn && kept.length > 0) kept.push('');
      kept.push(line.replace(/^\f/, ''));
      isBlank = isTurn = false;
    }
  });
  return `${kept.join('\n')}\n`;
}
