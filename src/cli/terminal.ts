// All that is not a result goes to standard error.
import { InputError, type Problem, type Progress } from '../corpus/problem';
import { counted } from '../formats/wording';

const MAX_WARNINGS_PER_FILE = 50;
const CLEAR_LINE = '\r\x1B[K';

function say(line: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${line}\n`);
}

export function warn(message: string): void {
  say(`warning: ${message}`);
}

/** What a reader chose by itself. */
export function inform(message: string): void {
  say(`note: ${message}`);
}

/** For a person watching; scripts see nothing. */
export function note(message: string): void {
  if (process.stderr.isTTY) say(message);
}

export function placed(path: string, { line, message }: Problem): string {
  return `${path === '-' ? 'standard input' : path}${line === undefined ? '' : `, line ${line}`}: ${message}`;
}

export function warnOfProblems(path: string, problems: readonly Problem[]): void {
  for (const problem of problems.slice(0, MAX_WARNINGS_PER_FILE)) warn(placed(path, problem));
  const rest = problems.length - MAX_WARNINGS_PER_FILE;
  if (rest > 0) warn(placed(path, { message: `The list leaves out ${counted(rest, 'more warning')}.` }));
}

/** Runs the work, and puts the file's name before any fault that it finds. */
export async function inFile<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(placed(path, error)) : error;
  }
}

export function reportError(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  say(`error: ${error instanceof InputError ? message : `Brillig failed unexpectedly: ${message}`}`);
  process.exitCode = 1;
}

export function progressLine(label: string): Progress {
  let shown = -1;
  return (fraction) => {
    const percent = Math.floor(fraction * 100);
    if (!process.stderr.isTTY || percent === shown) return;
    shown = percent;
    process.stderr.write(percent < 100 ? `${CLEAR_LINE}${label} ${percent}%` : CLEAR_LINE);
  };
}
