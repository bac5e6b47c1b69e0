import { isolated } from '../../corpus/direction';

export function quoted(text: string): string {
  return `“${isolated(text)}”`;
}

/** "once", "all 5 times" or "3 of 5 times". */
export function howOften(count: number, total: number): string {
  if (count < total) return `${count} of ${total} times`;
  return total === 1 ? 'once' : total === 2 ? 'both times' : `all ${total} times`;
}
