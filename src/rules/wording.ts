import { isolated } from '../corpus/direction';
import { NAMED_VALUES } from './phrases';
import type { Condition, Rule } from './rule';
import type { Tagset } from '../corpus/tagset';

const NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five'];

/** The tag's description, or its name where it has none or shares it with another tag. */
export function tagInWords(name: string, tagset: Tagset): string {
  const description = tagset.tags.find((tag) => tag.name === name)?.description;
  const isShared = tagset.tags.some((tag) => tag.name !== name && tag.description === description);
  if (!description) return isolated(name);
  return isShared ? `${isolated(description)} (${isolated(name)})` : isolated(description);
}

/** English wording as the start of a sentence. */
export function capitalised(wording: string): string {
  return wording.replace(/^[a-z](?=[a-z]{2}| new| word)/, (letter) => letter.toUpperCase());
}

export function anyOf(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
}

function numberInWords(count: number): string {
  return NUMBERS[count] ?? String(count);
}

function placeInWords(offset: number): string {
  if (offset === 0) return 'the word';
  if (Math.abs(offset) === 1) return offset < 0 ? 'the previous word' : 'the next word';
  return `the word ${numberInWords(Math.abs(offset))} ${offset < 0 ? 'before' : 'after'}`;
}

/** The side on which the offsets are the nearest few words, if they are. */
function nearestSide(offsets: readonly number[]): 'previous' | 'next' | undefined {
  if (offsets.every((offset, at) => offset === at + 1)) return 'next';
  return offsets.every((offset, at) => offset === at - offsets.length) ? 'previous' : undefined;
}

function subjectInWords(offsets: readonly number[]): string {
  const side = offsets.length > 1 && nearestSide(offsets);
  return side ? `one of the ${side} ${numberInWords(offsets.length)} words` : anyOf(offsets.map(placeInWords));
}

function edgeInWords(offsets: readonly number[]): string {
  const reaches = [Math.min(...offsets, 0), Math.max(...offsets, 0)].filter((offset) => offset !== 0);
  const places = reaches.map((offset) => {
    const end = offset < 0 ? 'first' : 'last';
    return Math.abs(offset) === 1 ? end : `among the ${end} ${numberInWords(Math.abs(offset))}`;
  });
  return places.length === 0 ? 'the word is outside the sentence' : `the word is ${anyOf(places)} in the sentence`;
}

function predicateInWords({ feature }: Condition, value: string, tagset: Tagset): string {
  // The hyphen is isolated with its affix, so that it stands on the side where the stem would.
  const [text, prefix, suffix, infix] = [value, `${value}-`, `-${value}`, `-${value}-`].map(isolated);
  switch (feature) {
    case 'word':
      return `is “${text}”`;
    case 'tag':
      return `is tagged ${tagInWords(value, tagset)}`;
    case 'prefix':
      return `starts with ${prefix}`;
    case 'suffix':
      return `ends in ${suffix}`;
    case 'infix':
      return `has ${infix} inside it`;
    case 'contains':
      return `contains “${text}”`;
    case 'deletePrefix':
      return `is ${prefix} plus a known word`;
    case 'deleteSuffix':
      return `is a known word plus ${suffix}`;
    case 'addPrefix':
      return `makes a known word with ${prefix} before it`;
    case 'addSuffix':
      return `makes a known word with ${suffix} after it`;
    case 'seenAfter':
      return `occurs, here or elsewhere, just after “${text}”`;
    case 'seenBefore':
      return `occurs, here or elsewhere, just before “${text}”`;
    case 'reduplicated':
      return 'is reduplicated';
    case 'capitalised':
      return 'is capitalised';
    case 'casing':
    case 'verbGroup':
      return NAMED_VALUES[feature]?.get(value) ?? `is “${text}”`;
    case 'shorterThan':
      return `has fewer than ${value} letters`;
    case 'possibleTag':
      return `can be ${tagInWords(value, tagset)}`;
    case 'commonestTag':
      return `is most often ${tagInWords(value, tagset)}`;
    case 'stemTag':
      return `has a stem that can be ${tagInWords(value, tagset)}`;
  }
}

export function conditionsInWords(conditions: readonly Condition[], tagset: Tagset): string {
  let lastSubject = '';
  const clauses = conditions.map((condition) => {
    const { feature, offsets, value } = condition;
    const isAboutPairs = feature === 'seenAfter' || feature === 'seenBefore';
    if (value === null && !isAboutPairs) {
      lastSubject = '';
      return edgeInWords(offsets);
    }
    const subject = subjectInWords(offsets);
    const predicate =
      value === null
        ? `occurs, here or elsewhere, at the ${feature === 'seenAfter' ? 'start' : 'end'} of a sentence`
        : predicateInWords(condition, value, tagset);
    // "One of the next two words" need not be the same word twice, so it is said again.
    const isSameWord = subject === lastSubject && offsets.length === 1;
    lastSubject = subject;
    return isSameWord ? predicate : `${subject} ${predicate}`;
  });
  return clauses.join(' and ');
}

/** Such as "noun becomes verb when the word ends in -te". */
export function ruleInWords(rule: Rule, tagset: Tagset): string {
  const from = rule.from.length === 0 ? 'any tag' : anyOf(rule.from.map((name) => tagInWords(name, tagset)));
  const change = `${from} becomes ${tagInWords(rule.to, tagset)}`;
  const when = rule.conditions.length === 0 ? '' : ` when ${conditionsInWords(rule.conditions, tagset)}`;
  return `${change}${when}${rule.scope === 'unknown' ? ' (new words only)' : ''}`;
}
