import { valueOf } from '../morphemes';
import { damagedLines, readFields, runsOf, type Field } from '../toolbox/fields';
import { lexiconOf, type Lexeme, type Lexicon, type Sense } from './lexeme';

/** Best first. FieldWorks puts a language after a marker, as in `\g_Eng`. */
const GLOSS_MARKERS = [/^(ge|g_en.*)$/i, /^(de|d_en.*)$/i, /^(g[lnr]?|g_.*)$/, /^(d[nr]?|d_.*)$/];
const CATEGORY_MARKERS = [/^(ps|ps_en.*)$/i, /^(pn|pos|p|ps_.*)$/];

function baseOf({ marker }: Field): string {
  return marker.replace(/_.*/, '');
}

/** Without the codes for fonts that MDF allows inside a value. */
function plain({ value }: Field): string | undefined {
  return valueOf(value.replace(/\|f\w\{(.*?)\}/g, '$1').replace(/\bf[a-z]:/g, ''));
}

function bestValue(fields: readonly Field[], markers: readonly RegExp[]): string | undefined {
  return markers.flatMap((pattern) => fields.filter(({ marker }) => pattern.test(marker)).map(plain)).find(Boolean);
}

/** A category may stand before several numbered senses, or inside each. */
function sensesOf(fields: readonly Field[]): Sense[] {
  const isGloss = ({ marker }: Field): boolean => GLOSS_MARKERS.some((pattern) => pattern.test(marker));
  const isCategoryFirst = fields.findIndex((field) => baseOf(field) === 'ps') < fields.findIndex(isGloss);
  const runs = runsOf(fields, (field, run) => {
    if (baseOf(field) !== 'ps') return field.marker === 'sn';
    return run.some((each) => each.marker === field.marker || (isCategoryFirst && isGloss(each)));
  });
  let category: string | undefined;
  const senses = runs.map((run) => {
    category = bestValue(run, CATEGORY_MARKERS) ?? category;
    return { category, gloss: bestValue(run, GLOSS_MARKERS) };
  });
  return senses.filter((sense, at) => sense.gloss !== undefined || sense.category !== senses[at + 1]?.category);
}

function lexemeOf(fields: readonly Field[]): Lexeme | [] {
  const values = (base: string): string[] =>
    fields.flatMap((field) => (baseOf(field) === base ? (plain(field) ?? []) : []));
  const headword = plain(fields[0]);
  if (headword === undefined) return [];
  const variants = [...values('va'), ...values('a')].flatMap((value) => value.split(/\s*[,;]\s*/));
  const senses = sensesOf(fields);
  // FieldWorks also names the words that a compound is made of as its main entries.
  const isComplex = values('ct').length > 0 || values('mn').length > 1;
  return {
    forms: [headword, ...values('lx'), ...variants],
    citation: values('lc').at(0),
    senses,
    keys: [headword + (values('hm').at(0) ?? ''), headword],
    main: isComplex
      ? undefined
      : values('mn')
          .at(0)
          ?.replace(/[\s_]+(?=\d+$)/, ''),
  };
}

export function readMdf(text: string): Lexicon {
  const fields = readFields(text);
  const head = fields.find((field) => baseOf(field) === 'lx')?.marker;
  const isHeadword = ({ marker }: Field): boolean => marker === head || marker === 'se';
  const records = runsOf(fields, isHeadword).filter((run) => run.some(isHeadword));
  const lexicon = lexiconOf(records.flatMap(lexemeOf));
  return { ...lexicon, problems: [...lexicon.problems, ...damagedLines(text)] };
}
