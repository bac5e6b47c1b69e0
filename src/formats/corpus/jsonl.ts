import { InputError } from '../../corpus/problem';
import type { Format, Match, Sample } from '../format';
import type { ReadOptions } from '../types';
import type { Literal, PlacedValue } from './literals';
import type { Parsed } from './parsed';
import { hasListCells } from './shapes';

const JSON_START = /^\s*(?:(?:\[\s*)*\{\s*"[^"\t]*"\s*:|(?:\[\s*)+"(?:[^"\\\n]|\\.)*"\s*[,\]])/;
const PROJECT_FILE = /^\s*\{\s*"format"\s*:\s*"brillig/;

function detect({ text, lines, extension }: Sample): Match {
  if (hasListCells(lines)) return undefined;
  if (extension === 'brillig' || PROJECT_FILE.test(text.slice(0, 100))) return undefined;
  return JSON_START.test(text.slice(0, 1_000)) ? 'certain' : undefined;
}

function parsed(text: string): Literal | undefined {
  try {
    return JSON.parse(text) as Literal;
  } catch {
    return undefined;
  }
}

/** One value for the whole file, or else one on each line. */
function valuesOf(text: string): PlacedValue[] {
  const whole = parsed(text);
  if (whole !== undefined) return [{ line: 1, value: whole }];
  return text.split('\n').flatMap((content, at) => {
    if (content.trim() === '') return [];
    const value = parsed(content.replace(/,\s*$/, ''));
    if (value === undefined) throw new InputError('This JSON is damaged or cut off.', at + 1);
    return { line: at + 1, value };
  });
}

async function read(text: string, options: ReadOptions): Promise<Parsed> {
  const corpus = (await import('../rows/nested-values')).readNestedValues(valuesOf(text), options);
  if (corpus) return corpus;
  throw new InputError(
    'This is JSON, but no sentence was found in it: each needs a list of "tokens", and may have one of "tags".',
  );
}

export const jsonl: Format = {
  name: 'jsonl',
  label: 'JSON Lines, as Hugging Face datasets read it',
  extensions: ['jsonl', 'ndjson'],
  holds: ['tags', 'approval', 'other columns', 'layers'],
  detect,
  read,
  write: async (sentences, options) => (await import('./write-jsonl')).writeJsonl(sentences, options),
};
