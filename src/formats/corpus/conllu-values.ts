// What Brillig keeps in CoNLL-U besides tags: the layers, whose each tag is, and what is known of the sentence.
import { conlluValue, DRAFTS_KEY, draftsMark } from '../../corpus/carried-layers';
import { FIELD, UNSET } from '../../corpus/conllu-rows';
import { joinFeatures, splitFeatures } from '../../corpus/features';
import type { WordLayer } from '../../corpus/layers';
import type { Sentence, Token } from '../../corpus/sentence';
import { singleSpaced } from '../spacing';
import { isMarkedChecked } from './approval';

export const UNAPPROVED_COMMENT = '# approved = no';
const CHECKED = 'Checked=Yes';
const SUGGESTED = 'Suggested=Yes';

/** The comment that is written for each, and those that are read. */
const DETAILS = [
  ['reference', 'reference', /^#\s*reference\s*=\s*(\S.*)/],
  ['speaker', 'speaker', /^#\s*speaker(?:_id)?\s*=\s*(\S.*)/],
  ['freeTranslation', 'translation', /^#\s*(?:translation|text_eng?|text\[eng?\])\s*=\s*(\S.*)/],
] as const;

const itemsOf = (misc: string): string[] => misc.split('|').filter((item) => item !== UNSET && item !== '');
const miscOf = (items: readonly string[]): string => items.join('|') || UNSET;

function withGloss(misc: string, gloss: string): string {
  const items = itemsOf(misc);
  const at = items.findIndex((item) => item.startsWith('Gloss='));
  // Only a backslash that would be read as an escape needs one.
  const written = gloss === '' ? [] : [`Gloss=${gloss.replace(/\\(?=[p\\|])/g, '\\\\').replaceAll('|', '\\p')}`];
  const place = at >= 0 ? at : items.filter((item) => item < 'Gloss=').length;
  return miscOf(items.toSpliced(place, at >= 0 ? 1 : 0, ...written));
}

/** Changes only the fields whose value is no longer the file's. */
export function setLayers(fields: string[], token: Token, sentence: Sentence, layers: readonly WordLayer[]): void {
  const drafts = draftsMark(sentence, token, layers);
  if (drafts || fields[FIELD.misc].includes(DRAFTS_KEY)) {
    const others = itemsOf(fields[FIELD.misc]).filter((item) => !item.startsWith(DRAFTS_KEY));
    fields[FIELD.misc] = miscOf(drafts ? [DRAFTS_KEY + drafts, ...others] : others);
  }
  for (const layer of layers) {
    const value = token[layer];
    if (value === undefined || value === conlluValue((field) => fields[field], layer)) continue;
    if (layer === 'gloss') fields[FIELD.misc] = withGloss(fields[FIELD.misc], singleSpaced(value));
    else if (layer === 'lemma') fields[FIELD.lemma] = singleSpaced(value) || UNSET;
    else fields[FIELD.feats] = joinFeatures(splitFeatures(singleSpaced(value))) || UNSET;
  }
}

/** For a word of an unapproved sentence. */
export function withMark(misc: string, token: Token): string {
  if (isMarkedChecked(token)) return miscOf([...itemsOf(misc), CHECKED]);
  return token.origin === 'draft' ? miscOf([...itemsOf(misc), SUGGESTED]) : misc;
}

/** Moves the mark from a word's fields to its token, so that it cannot outlast what it says. */
export function takeMark(fields: string[], token: Token): void {
  const misc = fields[FIELD.misc];
  if (!misc.includes(CHECKED) && !misc.includes(SUGGESTED)) return;
  const items = itemsOf(misc);
  if (items.includes(CHECKED)) token.checked = 'imported';
  fields[FIELD.misc] = miscOf(items.filter((item) => item !== CHECKED && item !== SUGGESTED));
  token.carried = { conllu: fields.slice(FIELD.lemma).join('\t') };
}

export function detailComments(sentence: Sentence): string[] {
  return DETAILS.flatMap(([detail, key]) => (sentence[detail] ? `# ${key} = ${singleSpaced(sentence[detail])}` : []));
}

export function detailsIn(comments: readonly string[]): Partial<Sentence> {
  const details: Partial<Sentence> = {};
  for (const comment of comments) {
    for (const [detail, , pattern] of DETAILS) {
      const value = pattern.exec(comment)?.[1];
      if (value) details[detail] ??= value.trim();
    }
  }
  return details;
}
