// The search box: `ya [NOUN] ... *ni`. docs/search.md describes the notation.
import { WORD_LAYERS } from '../layers';
import { InputError } from '../problem';
import type { Condition, Field, SequenceItem } from './query';

const ITEM = /(?:"[^"]+"|\[[^\]]*\]|\S)+/g;
const WORD_AND_BRACKET = /^((?:"[^"]+"|[^[])*)(?:\[([^\]]*)(\])?(.*))?$/s;
const GAP = /^\*\{(\d*)([,-])?(\d*)\}$/;
const FIELDS = new Map<string, Field>([
  ...WORD_LAYERS.map((layer) => [layer, layer] as const),
  ['tag', 'tag'],
  ['word', 'form'],
  ['form', 'form'],
]);

/** `a|b*|"c d"`. A question mark by itself is the punctuation. */
function alternatives(source: string): Condition['texts'] {
  return (source.match(/(?:"[^"]+"|[^|])+/g) ?? [source]).map((text) => {
    if (/^".+"$/.test(text)) return { kind: 'exact', text: text.slice(1, -1) };
    return { kind: /\*|[^?]\?|\?[^?]/.test(text) ? 'wildcard' : 'word', text };
  });
}

function bracketCondition(source: string): Condition {
  const [, bang, name, unequal, value] = /^(!(?=.))?(?:([^="!]+)(!)?=(?=.))?(.*)$/s.exec(source) as RegExpExecArray;
  const negated = Boolean(bang) !== Boolean(unequal);
  const field = name === undefined ? 'tag' : FIELDS.get(name);
  const texts = alternatives(value);
  if (field) return { field, texts, negated };
  return { field: 'features', texts: texts.map(({ kind, text }) => ({ kind, text: `${name}=${text}` })), negated };
}

function conditionsOf(item: string): Condition[] {
  if (item === '[') return [{ field: 'form', texts: [{ kind: 'exact', text: item }] }];
  const [, word, bracket, closing, rest] = WORD_AND_BRACKET.exec(item) as RegExpExecArray;
  if (bracket !== undefined && !closing) throw new InputError(`“${item}” needs a closing ].`);
  if (rest) throw new InputError(`Put a space after the ] in “${item}”.`);
  const parts = bracket?.replace(/\s*(!?=|\|)\s*/g, '$1').match(/(?:"[^"]+"|[^\s&])+/g) ?? [];
  const own: Condition[] = word === '' || word === '*' ? [] : [{ field: 'form', texts: alternatives(word) }];
  return [...own, ...parts.map(bracketCondition)];
}

function gapOf(item: string): SequenceItem['gap'] | undefined {
  if (item === '...' || item === '…') return [0, Infinity];
  const [matched, least, range, most] = GAP.exec(item) ?? [];
  if (!matched) return undefined;
  const gap: SequenceItem['gap'] = [Number(least), range ? Number(most || Infinity) : Number(least)];
  if (gap[0] > gap[1]) throw new InputError(`In “${item}” the smaller number must come first.`);
  return gap;
}

export function parseSequence(text: string): SequenceItem[] {
  const items: SequenceItem[] = [];
  let gap: SequenceItem['gap'] = [0, 0];
  for (const label of text.replace(/[“”]/g, '"').match(ITEM) ?? []) {
    const more = gapOf(label);
    if (more) gap = [gap[0] + more[0], gap[1] + more[1]];
    else {
      items.push({ label, conditions: conditionsOf(label), gap: items.length === 0 ? [0, 0] : gap });
      gap = [0, 0];
    }
  }
  if (items.length === 0)
    throw new InputError('A gap needs a word on each side. To find the dots themselves, put them in quotes: "...".');
  return items;
}
