// A number with a stop is an ordinal in much of Europe. Before a capital, the words round it have to tell.
import type { Token } from '../corpus/sentence';
import type { Habits } from './habits';
import { countLetters } from './tokens';

/** Languages that write ordinals with a stop. Their month names come from the browser. */
const LOCALES = [
  'de',
  'de-AT',
  'gsw',
  'lb',
  'fy',
  'nds',
  'da',
  'nb',
  'fo',
  'is',
  'fi',
  'et',
  'tr',
  'hu',
  'hr',
  'sl',
  'pl',
  'en',
];
/** German and Luxembourgish capitalise every noun, so there the article before the number is the only sign. */
const ARTICLE = /^(?:[aiu]m|zu[mr]|vu[mn]|vom|beim|ins|de[mnrs]|die|das|(?:[ms]?ein|ihr|jed|unser)e[mnrs]?)$/i;

let months: Set<string> | undefined;

function isMonth(word: string): boolean {
  months ??= new Set(
    LOCALES.flatMap((locale) =>
      (['long', 'short'] as const).flatMap((month) => {
        const names = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
        const all = Array.from({ length: 12 }, (_, index) => names.format(Date.UTC(2001, index, 15)).replace('.', ''));
        // People give a capital to months that have none by rule. The short names would then be other words.
        return month === 'long' ? all.map((name) => name[0].toUpperCase() + name.slice(1)) : all;
      }),
    ).filter((name) => /^\p{Lu}/u.test(name)),
  );
  return months.has(word);
}

/** `before` holds the two tokens before the number, and `next` is the capitalised word after its stop. */
export function isOrdinalBeforeCapital(before: readonly Token[], next: Token, habits: Habits): boolean {
  if (habits.startsSentence(next)) return false;
  if (isMonth(next.form)) return true;
  // "I am 12. They ..." has no article.
  return ARTICLE.test(before.at(-1)?.form ?? '') && before.at(-2)?.form !== 'I' && countLetters(next.form) > 2;
}
