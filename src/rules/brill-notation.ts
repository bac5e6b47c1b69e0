// One rule as a line of Eric Brill's rule files, and back.
import { escaped, escapeOf, unescaped } from '../corpus/escapes';
import { InputError } from '../corpus/problem';
import type { Condition, Feature, LearnedRule, Rule } from './rule';

const CONTEXT_EDGE = 'STAART';
export const BIGRAM_EDGE = 'S-T-A-R-T';

type Slot = [feature: Feature, ...offsets: number[]];

const NEIGHBOURS: [string, number[]][] = [
  ['PREV', [-1]],
  ['NEXT', [1]],
  ['PREV2', [-2]],
  ['NEXT2', [2]],
  ['PREV1OR2', [-2, -1]],
  ['NEXT1OR2', [1, 2]],
  ['PREV1OR2OR3', [-3, -2, -1]],
  ['NEXT1OR2OR3', [1, 2, 3]],
];

/** Each name's arguments, in the order in which they are written. */
// prettier-ignore
const CONTEXTUAL = new Map<string, Slot[]>([
  ...NEIGHBOURS.map(([name, offsets]): [string, Slot[]] => [`${name}TAG`, [['tag', ...offsets]]]),
  ...NEIGHBOURS.map(([name, offsets]): [string, Slot[]] => [`${name}WD`, [['word', ...offsets]]]),
  ['CURWD', [['word', 0]]],
  ['SURROUNDTAG', [['tag', -1], ['tag', 1]]],
  ['PREVBIGRAM', [['tag', -2], ['tag', -1]]],
  ['NEXTBIGRAM', [['tag', 1], ['tag', 2]]],
  ['LBIGRAM', [['word', -1], ['word', 0]]],
  ['RBIGRAM', [['word', 0], ['word', 1]]],
  ['WDPREVTAG', [['tag', -1], ['word', 0]]],
  ['WDNEXTTAG', [['word', 0], ['tag', 1]]],
  ['WDAND2BFR', [['word', -2], ['word', 0]]],
  ['WDAND2AFT', [['word', 0], ['word', 2]]],
  ['WDAND2TAGBFR', [['tag', -2], ['word', 0]]],
  ['WDAND2TAGAFT', [['word', 0], ['tag', 2]]],
]);

const LEXICAL = new Map<string, Feature>([
  ['char', 'contains'],
  ['hassuf', 'suffix'],
  ['haspref', 'prefix'],
  ['deletesuf', 'deleteSuffix'],
  ['deletepref', 'deletePrefix'],
  ['addsuf', 'addSuffix'],
  ['addpref', 'addPrefix'],
  ['goodright', 'seenAfter'],
  ['goodleft', 'seenBefore'],
]);

const takesLength = (name: string): boolean => /suf$|pref$/.test(name);
const byteLength = (text: string): number => new TextEncoder().encode(text).length;

/** A word that is spelled like the edge of a sentence is escaped, and so stays a word. */
export function brillItem(value: string | null, edge: string): string {
  if (value === null) return edge;
  return value === edge ? escapeOf(edge[0]) + edge.slice(1) : escaped(value);
}

export function fromBrillItem(item: string, edge: string): string | null {
  return item === edge ? null : unescaped(item);
}

function contextualNotation({ from, to, conditions }: Rule): string | undefined {
  if (from.length !== 1) return undefined;
  for (const [name, slots] of CONTEXTUAL) {
    if (slots.length !== conditions.length) continue;
    const filled = slots.flatMap(
      (slot) => conditions.find(({ feature, offsets }) => [feature, ...offsets].join() === slot.join()) ?? [],
    );
    if (filled.length < slots.length) continue;
    return [escaped(from[0]), escaped(to), name, ...filled.map(({ value }) => brillItem(value, CONTEXT_EDGE))].join(
      ' ',
    );
  }
  return undefined;
}

function lexicalNotation(rule: Rule | LearnedRule): string | undefined {
  if (rule.from.length > 1 || rule.conditions.length !== 1) return undefined;
  const [{ feature, offsets, value }] = rule.conditions;
  const name = [...LEXICAL].find((entry) => entry[1] === feature)?.[0];
  if (!name || offsets.join() !== '0' || (value === null && name !== 'goodright')) return undefined;
  if (name === 'char' && [...(value ?? '')].length !== 1) return undefined;
  const length = takesLength(name) ? [byteLength(value ?? '')] : [];
  const score = 'fixed' in rule ? rule.fixed - rule.broke : 'x';
  const fullName = rule.from.length === 1 ? `f${name}` : name;
  const item = brillItem(value, BIGRAM_EDGE);
  return [...rule.from.map(escaped), item, fullName, ...length, escaped(rule.to), score].join(' ');
}

/** The rule's line in Brill's lexical file (if it touches unknown words only) or contextual file, if it has one. */
export function brillNotation(rule: Rule): string | undefined {
  if (rule.conditions.some((condition) => condition.value === '')) return undefined;
  return rule.scope === 'unknown' ? lexicalNotation(rule) : contextualNotation(rule);
}

/** Undefined when the line names no contextual template. Throws an InputError when it names one but is faulty. */
export function parseContextualRule(line: string): Rule | undefined {
  const [from, to, name, ...items] = line.trim().split(/\s+/);
  const slots = CONTEXTUAL.get(name);
  if (!slots) return undefined;
  if (items.length !== slots.length) {
    throw new InputError(
      `${name} takes ${slots.length === 1 ? 'one argument' : 'two arguments'}, not ${items.length}.`,
    );
  }
  const conditions = slots.map(([feature, ...offsets], at): Condition => ({
    feature,
    offsets,
    value: fromBrillItem(items[at], CONTEXT_EDGE),
  }));
  return { from: [unescaped(from)], to: unescaped(to), conditions, scope: 'all' };
}

/** Undefined when the line names no lexical template. Throws an InputError when it names one but is faulty. */
export function parseLexicalRule(line: string): Rule | undefined {
  const items = line.trim().split(/\s+/);
  const hasFrom = items[2]?.startsWith('f') && LEXICAL.has(items[2].slice(1));
  const from = hasFrom ? items.splice(0, 1).map(unescaped) : [];
  const [item, fullName, ...rest] = items;
  const name = hasFrom ? fullName.slice(1) : fullName;
  const feature = LEXICAL.get(name);
  if (!feature) return undefined;

  const value = name === 'goodright' ? fromBrillItem(item, BIGRAM_EDGE) : unescaped(item);
  if (takesLength(name)) {
    const affix = unescaped(item);
    // Files made by hand count letters rather than bytes.
    if (![byteLength(affix), [...affix].length].includes(Number(rest.shift()))) {
      throw new InputError(`${fullName} must be followed by the length of "${affix}", which is ${byteLength(affix)}.`);
    }
  }
  const [to, score = 'x', ...surplus] = rest;
  if (to === undefined || surplus.length > 0 || (score !== 'x' && Number.isNaN(Number(score)))) {
    throw new InputError(`A ${fullName} rule must end with the new tag and a score.`);
  }
  return { from, to: unescaped(to), conditions: [{ feature, offsets: [0], value }], scope: 'unknown' };
}
