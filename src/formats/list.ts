import { InputError } from '../corpus/problem';
import { conllu } from './corpus/conllu';
import { csv } from './corpus/csv';
import { docx } from './corpus/docx';
import { lines } from './corpus/lines';
import { slash } from './corpus/slash';
import { text } from './corpus/text';
import { tsv } from './corpus/tsv';
import { xlsx } from './corpus/xlsx';
import { eaf, flextext, toolbox } from './field/formats';
import type { Format } from './format';
import { quoted } from './wording';

/** In the order of the menus. Of two formats that match a file equally well, the earlier reads it. */
export const FORMATS: readonly Format[] = [
  conllu,
  tsv,
  xlsx,
  csv,
  slash,
  flextext,
  eaf,
  toolbox,
  lines,
  docx,
  // Running text matches anything, so it stays last.
  text,
];

export const WRITTEN_FORMATS = FORMATS.filter((format) => format.write);

export function namesOf(formats: readonly Format[]): string[] {
  return formats.map(({ name }) => name);
}

export function formatNamed(name: string, formats = FORMATS): Format {
  const format = formats.find((each) => each.name === name);
  if (!format) throw new InputError(`${quoted(name)} is not one of the formats ${namesOf(formats).join(', ')}.`);
  return format;
}
