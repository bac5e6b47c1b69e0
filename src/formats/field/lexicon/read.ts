import { InputError } from '../../../corpus/problem';
import { openText } from '../../bytes/open';
import { sampleLines } from '../../table/delimited';
import type { InputFile } from '../../types';
import { lexiconKindOf } from '../detect';
import type { Lexicon } from './lexeme';

/** A quick look at the first bytes, in any encoding, which spares a table from being decoded twice. */
function mayBeLexicon(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 20_000).filter(Boolean));
  return !start.startsWith('PK') && /<lift|\\lx/.test(start);
}

/** A LIFT or MDF file, or nothing for any other. */
export async function readLexicon(file: InputFile, encoding?: string): Promise<Lexicon | undefined> {
  if (!mayBeLexicon(file.bytes)) return undefined;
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
