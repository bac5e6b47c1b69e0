import type { Problem } from '../../../corpus/problem';

export interface Field {
  /** Without its backslash. */
  marker: string;
  /** What follows the marker and one space, with its spacing. Continuation lines are joined to it by a space. */
  value: string;
  line: number;
}

/** Fields whose marker starts with `_`, and anything before the first marker, describe the file and are left out. */
export function readFields(text: string): Field[] {
  const fields: Field[] = [];
  text.split('\n').forEach((line, at) => {
    const [, marker, value = ''] = /^\\(\S+)\s?(.*)/s.exec(line) ?? [];
    const last = fields.at(-1);
    if (marker !== undefined) fields.push({ marker, value: value.trimEnd(), line: at + 1 });
    else if (last && line.trim() !== '') last.value = last.value === '' ? line.trim() : `${last.value} ${line.trim()}`;
  });
  return fields.filter(({ marker }) => !marker.startsWith('_'));
}

/** The decoder names the first line with bytes that it could not read. These are the others. */
export function damagedLines(text: string): Problem[] {
  if (!text.includes('\uFFFD')) return [];
  const lines = text.split('\n').flatMap((line, at) => (line.includes('\uFFFD') ? at + 1 : []));
  return lines.slice(1).map((line) => ({ line, message: 'Some bytes of this line are broken, and read as \uFFFD.' }));
}

/** Cuts the fields into runs, each starting with a field that passes the test. */
export function runsOf(
  fields: readonly Field[],
  starts: (field: Field, run: readonly Field[], at: number) => boolean,
): Field[][] {
  const runs: Field[][] = [[]];
  fields.forEach((field, at) => {
    const run = runs[runs.length - 1];
    if (run.length > 0 && starts(field, run, at)) runs.push([field]);
    else run.push(field);
  });
  return runs;
}
