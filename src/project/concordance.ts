// The matches of a search as the lines of a concordance, on screen and in a file.
import { directionOf } from '../corpus/direction';
import type { Layer } from '../corpus/layers';
import { isSuggested, valuesOf, type ValueCount } from '../corpus/search/arrange';
import type { Field } from '../corpus/search/query';
import type { Match } from '../corpus/search/search';
import { formsOf, runningText } from '../corpus/sentence';
import type { Cell } from '../formats/table/write-csv';
import type { Snapshot } from './snapshot';
import type { StoredSentence, WordId } from './stored-sentence';

export interface Citation {
  text: string;
  /** The sentence's own reference, or else its number in its text. */
  reference: string;
}

export interface WordInContext extends WordId {
  left: string;
  /** The word at `at`, and any that go with it. */
  form: string;
  right: string;
  direction: 'ltr' | 'rtl';
}

/** With `context` words on each side. `end` is for a run of several words. */
export function wordInContext(sentence: StoredSentence, at: number, context: number, end = at + 1): WordInContext {
  const { id, tokens } = sentence;
  return {
    id,
    at,
    left: runningText(tokens.slice(Math.max(0, at - context), at)),
    form: runningText(tokens.slice(at, end)),
    right: runningText(tokens.slice(end, end + context)),
    direction: directionOf(formsOf(sentence)),
  };
}

/** Its `form` runs from the first matched word to the last. */
export interface ConcordanceLine extends Citation, WordInContext {
  approved: boolean;
  values: Partial<Record<Layer, string>>;
  /** The layers in which a value is a suggestion or a draft. */
  suggested: Layer[];
}

export function citationsOf({ texts, sentences }: Snapshot): Map<string, Citation> {
  const names = new Map(texts.map(({ id, name }) => [id, name]));
  const citations = new Map<string, Citation>();
  let number = 0;
  sentences.forEach(({ id, textId, reference }, index) => {
    number = sentences[index - 1]?.textId === textId ? number + 1 : 1;
    citations.set(id, { text: names.get(textId) ?? '', reference: reference ?? String(number) });
  });
  return citations;
}

export interface LineOptions {
  citations: ReadonlyMap<string, Citation>;
  layers: readonly Layer[];
  /** Words on each side. */
  context: number;
}

export function lineOf(match: Match<StoredSentence>, { citations, layers, context }: LineOptions): ConcordanceLine {
  const { sentence, positions } = match;
  const { tokens } = sentence;
  const [start, end] = [positions[0], positions[positions.length - 1] + 1];
  const held = layers.filter((layer) => positions.some((at) => tokens[at][layer] !== undefined));
  return {
    ...(citations.get(sentence.id) ?? { text: '', reference: '' }),
    ...wordInContext(sentence, start, context, end),
    approved: sentence.approved,
    values: Object.fromEntries(held.map((layer) => [layer, valuesOf(match, layer)])),
    suggested: held.filter((layer) => positions.some((at) => isSuggested(tokens[at], layer))),
  };
}

export function concordanceRows(lines: readonly ConcordanceLine[], layers: readonly Layer[]): Cell[][] {
  const rows = lines.map(({ text, reference, left, form, right, values, suggested, approved }) => [
    ...[text, reference, left, form, right],
    ...layers.map((layer) => values[layer] ?? ''),
    suggested.join(', '),
    approved ? 'yes' : 'no',
  ]);
  return [['text', 'sentence', 'before', 'hit', 'after', ...layers, 'suggested', 'approved'], ...rows];
}

export function countRows(counts: readonly ValueCount[], field: Field): Cell[][] {
  return [
    [field, 'hits', 'of which suggested'],
    ...counts.map(({ value, count, suggested }) => [value, count, suggested]),
  ];
}
