import { InputError } from '../corpus/problem';
import { apertium } from './corpus/apertium';
import { bracketedTags } from './corpus/bracketed-tags';
import { conllu } from './corpus/conllu';
import { constraintGrammar } from './corpus/constraint-grammar';
import { csv } from './corpus/csv';
import { docx } from './corpus/docx';
import { jsonl } from './corpus/jsonl';
import { lines } from './corpus/lines';
import { python } from './corpus/python';
import { slash } from './corpus/slash';
import { ssf } from './corpus/ssf';
import { subtitles } from './corpus/subtitles';
import { text } from './corpus/text';
import { trees } from './corpus/trees';
import { tsv } from './corpus/tsv';
import { usfm } from './corpus/usfm';
import { vertical } from './corpus/vertical';
import { webanno } from './corpus/webanno';
import { xlsx } from './corpus/xlsx';
import { xml } from './corpus/xml';
import { eaf, flextext, toolbox } from './field/formats';
import type { Format } from './format';
import { quoted } from './wording';

/** In the order of the menus. Of two formats that match a file equally well, the earlier reads it. */
export const FORMATS: readonly Format[] = [
  conllu,
  tsv,
  xlsx,
  csv,
  flextext,
  eaf,
  jsonl,
  python,
  webanno,
  ssf,
  constraintGrammar,
  apertium,
  trees,
  usfm,
  subtitles,
  toolbox,
  vertical,
  xml,
  slash,
  bracketedTags,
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
