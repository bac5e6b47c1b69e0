import { InputError } from '../corpus/problem';
import { MATCHES, type Format, type Sample } from './format';
import { FORMATS } from './list';
import { refusalOf } from './refusals';
import { sampleLines } from './table/delimited';

/** The format that matches the text best. A structure that no format reads is refused by name. */
export function detectFormat(text: string, extension: string): Format {
  const sample: Sample = { text, lines: sampleLines(text), extension };
  const matches = FORMATS.map((format) => format.detect?.(sample));
  const refusal = matches.includes('certain') ? undefined : refusalOf(sample);
  if (refusal) throw new InputError(refusal);
  return FORMATS[matches.indexOf(MATCHES.find((match) => matches.includes(match)))];
}
