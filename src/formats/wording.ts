import type { Problem } from '../corpus/problem';

const MAX_QUOTED = 40;
const MAX_LISTED = 5;
const MAX_PROBLEMS = 500;

/** A piece of the user's file, fit to stand in a one-line message. */
export function quoted(text: string): string {
  const oneLine = text.slice(0, MAX_QUOTED).replace(/[\s\p{Cc}]+/gu, ' ');
  return `"${oneLine}${text.length > MAX_QUOTED ? '…' : ''}"`;
}

export function quotedList(items: readonly string[]): string {
  const listed = items.slice(0, MAX_LISTED).map(quoted).join(', ');
  return items.length > MAX_LISTED ? `${listed} and ${items.length - MAX_LISTED} more` : listed;
}

/** A whole number, as in 12,400. */
export function figure(count: number): string {
  // Not `toLocaleString`, whose first call loads locale data for longer than a small command takes.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Those of the whole file first, then by line, and no more than anyone would read. */
export function listedProblems(problems: readonly Problem[]): Problem[] {
  const sorted = problems.toSorted((first, second) => (first.line ?? 0) - (second.line ?? 0));
  if (sorted.length <= MAX_PROBLEMS) return sorted;
  const message = `The list leaves out ${counted(sorted.length - MAX_PROBLEMS, 'more problem')}.`;
  return [...sorted.slice(0, MAX_PROBLEMS), { message }];
}
