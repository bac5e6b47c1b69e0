import { InputError } from '../../../corpus/problem';
import { openText } from '../../bytes/open';
import { sampleLines } from '../../table/delimited';
import type { InputFile } from '../../types';
import { lexiconKindOf } from '../detect';
import type { Lexicon } from './lexeme';

export const LEXICON_START_BYTES = 20_000;

/** The ASCII of the file's start, whatever its encoding, and without a byte-order mark. */
function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, LEXICON_START_BYTES).filter((byte) => byte > 0 && byte < 128));
}

/** Whether a file is a LIFT or MDF lexicon, by its first bytes. */
export function startsLexicon(bytes: Uint8Array): boolean {
  const text = startOf(bytes).replaceAll('\r', '\n');
  return !text.startsWith('PK') && lexiconKindOf({ text, lines: sampleLines(text) }) !== undefined;
}

/** A LIFT or MDF file, or nothing for any other. */
export async function readLexicon(file: InputFile, encoding?: string): Promise<Lexicon | undefined> {
  if (!startsLexicon(file.bytes)) return undefined;
  const { text, problems } = await openText(file, encoding);
  const kind = lexiconKindOf({ text, lines: sampleLines(text) });
  if (!kind) return undefined;
  const lexicon =
    kind === 'lift'
      ? await (await import('./lift')).readLift(file.bytes, encoding)
      : (await import('./mdf')).readMdf(text);
  if (lexicon.entries.length === 0) {
    throw new InputError('No word of the lexicon has a category, and a dictionary entry needs one for its tag.');
  }
  return kind === 'lift' ? lexicon : { ...lexicon, problems: [...problems, ...lexicon.problems] };
}
