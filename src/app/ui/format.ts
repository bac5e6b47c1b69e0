const NUMBER = new Intl.NumberFormat('en');

export function number(value: number): string {
  return NUMBER.format(value);
}

/** "1 token", "1,240 tokens". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${number(count)} ${count === 1 ? noun : plural}`;
}

export function percent(fraction: number | null | undefined, digits = 0): string {
  return fraction === undefined || fraction === null ? '–' : `${(fraction * 100).toFixed(digits)}%`;
}

/** A guess is never shown as certain. */
export function chance(probability: number): string {
  return percent(Math.min(probability, 0.99));
}

export function dateAndTime(at: number): string {
  return new Date(at).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A layer or field as a heading. */
export function titleOf(field: string): string {
  return field[0].toUpperCase() + field.slice(1);
}
