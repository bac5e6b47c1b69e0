// Marks that are punctuation in most places and part of a word in some: hyphens, clicks and marks of length.
import type { Token } from '../corpus/sentence';
import type { Habits } from './habits';
import type { TokenizerSettings } from './settings';
import { endsLine, isWord, joinMarked, nextOf, previousOf, startsSmall } from './tokens';

const HYPHEN = /^[-‐‑]$/;
const ENDS_CASED = /[\p{Ll}\p{Lu}]\p{M}*$/u;
const ENDS_LATIN = /\p{sc=Latn}\p{M}*['’]?$/u;
const STARTS_LATIN = /^['’]?\p{sc=Latn}/u;
/** How many tokens an aside between two hyphens may have. */
const LONGEST_ASIDE = 12;

/** Clicks as they are typed on an ordinary keyboard. */
const CLICK = /^(?:!|\|{1,2}|[‖≠‡])$/;
const INITIAL_CLICK = /(?<!\S)[!|‖≠‡]+['’]?\p{sc=Latn}/u;
const PHONETIC = /[ˈˌː˥-˩]/;
const INNER_QUESTION_MARK = /\p{Ll}\?\p{Ll}/u;
const FINAL_QUESTION_MARK = /\?(?!\p{Ll})/u;
const INNER_LENGTH_MARK = /[aeiouɛɔəɨ]\p{M}*:\p{Ll}/u;

/** The index of the hyphen that closes an aside -like this one- if there is one. */
function asideEnd(tokens: readonly Token[], at: number): number | undefined {
  for (let end = at + 2; end < Math.min(tokens.length, at + LONGEST_ASIDE); end++) {
    const { form } = tokens[end];
    if (form === '.') break;
    if (HYPHEN.test(form)) return tokens[end - 1].after === '' ? end : undefined;
  }
  return undefined;
}

export function joinEdgeMarks(tokens: Token[], { joiners }: TokenizerSettings, habits: Habits): Token[] {
  const joins = new Set<number>();
  let closesAside: number | undefined;
  tokens.forEach(({ form, after }, at) => {
    if (form.length > 2 || isWord(tokens[at])) return;
    const [previous, next] = [previousOf(tokens, at), nextOf(tokens, at)];
    const before = previous?.after === '' ? previous.form : '';
    const following = after === '' && next ? next.form : '';
    const isInner = ENDS_LATIN.test(before) && STARTS_LATIN.test(following);

    if (HYPHEN.test(form) && joiners.includes(form) && at !== closesAside) {
      // The hyphen stands for a half that two compounds share, or shows an affix.
      const leadsOn = startsSmall(next) || /^[,/.)]$/.test(next?.form ?? '');
      if (ENDS_CASED.test(before) && leadsOn) joins.add(at - 1);
      const isInSentence = previous && !endsLine(previous) && (isWord(previous) || previous.form === ',');
      if (isInSentence && before === '' && /^\p{Ll}/u.test(following)) {
        closesAside = asideEnd(tokens, at);
        if (closesAside === undefined) joins.add(at);
      }
    } else if (CLICK.test(form)) {
      const isLetterInside = isInner && (habits.has(INITIAL_CLICK) || /^['’]/.test(following));
      if (isLetterInside) joins.add(at - 1);
      if (isLetterInside || (STARTS_LATIN.test(following) && /^[\p{Ps}\p{Pi}"]?$/u.test(before))) joins.add(at);
    } else if (form === '.') {
      // The break between two syllables, in a phonetic text.
      if (before && /^[\p{Ll}ˈˌʔ]/u.test(following) && isWord(previous) && habits.has(PHONETIC))
        joins.add(at - 1).add(at);
    } else if (form === '?') {
      // A glottal stop, where that is the commoner use.
      const isLetter = isInner && habits.count(INNER_QUESTION_MARK) > Math.max(1, habits.count(FINAL_QUESTION_MARK));
      if (isLetter && startsSmall(next)) joins.add(at - 1).add(at);
    } else if (form === '·' || form === '°') {
      if (form === '·' ? ENDS_LATIN.test(before) : /^[nN]$/.test(before)) joins.add(at - 1);
    } else if (
      form === ':' &&
      /[aeiouɛɔəɨ]\p{M}*$/u.test(before) &&
      (startsSmall(next) || /^[.,?!]$/.test(following))
    ) {
      // A long vowel, where the text has them inside its words as often as it has other colons.
      const inner = habits.count(INNER_LENGTH_MARK);
      if (inner > 1 && inner * 2 >= habits.count(/:/)) joins.add(at - 1);
    }
  });
  return joinMarked(tokens, joins);
}
