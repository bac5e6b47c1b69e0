// What a word takes from its morphemes.
import type { Layer } from '../../corpus/layers';

export type Values = Partial<Record<Layer, string>>;

export interface Morph {
  form: string;
  values: Values;
  /** Absent when the file does not say, and hyphens must tell. */
  isAffix?: boolean;
}

const STARTS_BOUND = /^[-=~]/;
const ENDS_BOUND = /[-=~]$/;
const INNER_JOIN = /(?<=.)[-=~](?=.)/;
const AFFIX_TAG = /^(pfx|sfx|pref|suff?|aff?|infl|(pre|suf|in|af)fix|(en|pro)?clitic)\b/i;

/** What the tools write where they have no value. We write the first as a gloss that stands for none. */
export const NO_VALUE = '***';
const NOT_VALUES = /^[-=]?(\*{3}|<Not Sure>|%ignore%)[-=]?$/;

export function oneLine(written: string): string {
  return written.trim().replace(/ *[\t\r\n]\s*/g, ' ');
}

/** `undefined` for none. */
export function valueOf(written = ''): string | undefined {
  const value = oneLine(written);
  return value && !NOT_VALUES.test(value) ? value : undefined;
}

function unbound(text: string): string {
  return text.replace(/^[-=~]+|[-=~]+$/g, '') || text;
}

export function isBound(text: string): boolean {
  return STARTS_BOUND.test(text) || ENDS_BOUND.test(text);
}

export function groupBy<Item>(items: readonly Item[], areJoined: (first: Item, second: Item) => boolean): Item[][] {
  const groups: Item[][] = [];
  items.forEach((item, at) => {
    if (at > 0 && areJoined(items[at - 1], item)) groups[groups.length - 1].push(item);
    else groups.push([item]);
  });
  return groups;
}

/** Morphemes in a row, as words: `pre-` goes with the next and `-suf` with the last. */
export function groupByHyphens<Item>(items: readonly Item[], formOf: (item: Item) => string): Item[][] {
  return groupBy(items, (first, second) => ENDS_BOUND.test(formOf(first)) || STARTS_BOUND.test(formOf(second)));
}

function joined(morphs: readonly Morph[], textOf: (morph: Morph) => string): string {
  if (morphs.length === 1) return textOf(morphs[0]);
  const parts = morphs.map((morph, at) => {
    if (at === 0) return unbound(textOf(morph));
    const mark = STARTS_BOUND.exec(morph.form) ?? ENDS_BOUND.exec(morphs[at - 1].form);
    return (mark?.[0] ?? '-') + unbound(textOf(morph));
  });
  return parts.join('');
}

export function morphemeLine(morphs: readonly Morph[]): string | undefined {
  return morphs.some((morph) => morph.form !== '') ? joined(morphs, (morph) => morph.form || '?') : undefined;
}

/** The word that the morphemes spell, for a file that has no line of words. */
export function spelling(morphs: readonly Morph[]): string {
  return morphs.map((morph) => unbound(morph.form)).join('');
}

/** The likeliest stem first. Where nothing marks affixes, a gloss in capitals does, and then the longest is the stem. */
function stemsOf(morphs: readonly Morph[]): Morph[] {
  if (morphs.length === 1) return [...morphs];
  const isMarked = ({ form, values }: Morph): boolean =>
    AFFIX_TAG.test(values.tag ?? '') || [form, values.tag ?? '', values.gloss ?? ''].some(isBound);
  const free = morphs.filter((morph) => !(morph.isAffix ?? isMarked(morph)));
  // Some write the hyphen on both sides of a join, so that a stem has one too.
  const possible = free.length > 0 ? free : morphs.filter((morph) => morph.isAffix === undefined);
  const lexical = possible.filter(({ values }) => /[\p{Ll}\p{Lo}]{2}/u.test(values.gloss?.replace(/\d\w+/g, '') ?? ''));
  return (lexical.length > 0 ? lexical : possible).toSorted((first, second) => second.form.length - first.form.length);
}

/** A whole word may be written as one item with hyphens in it, above a tag and a gloss that are divided alike. */
function divided(morph: Morph): Morph[] {
  const { form, values } = morph;
  const [forms, tags, glosses] = [form, values.tag, values.gloss].map((text) => text?.split(INNER_JOIN));
  const isAlike =
    forms && forms.length > 1 && [tags, glosses ?? forms].every((parts) => parts?.length === forms.length);
  if (!isAlike || morph.isAffix !== undefined || isBound(form)) return [morph];
  return forms.map((part, at) => ({ form: part, values: { ...values, tag: tags?.[at], gloss: glosses?.[at] } }));
}

interface Inherited {
  values: Values;
  /** The word's class may not be this stem's: it has stems of several classes, or an affix that changes class. */
  isTagDoubtful: boolean;
}

/** A word has its stem's tag and lemma, and the glosses of all its morphemes. */
export function inherited(morphs: readonly Morph[]): Inherited {
  const stems = stemsOf(morphs.flatMap(divided));
  const { tag, lemma, features } = stems.at(0)?.values ?? {};
  const isGlossed = morphs.some((morph) => morph.values.gloss !== undefined);
  return {
    values: {
      tag: tag && unbound(tag),
      lemma,
      features,
      gloss: isGlossed ? joined(morphs, (morph) => morph.values.gloss ?? '?') : undefined,
    },
    isTagDoubtful:
      stems.some(({ values }) => values.tag !== undefined && values.tag !== tag) ||
      morphs.some(({ values }) => /.>./.test(values.tag ?? '')),
  };
}

export function stemIndex(morphs: readonly Morph[]): number {
  return Math.max(0, morphs.indexOf(stemsOf(morphs)[0]));
}
