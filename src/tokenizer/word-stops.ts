// The full stops that belong to a word: those of abbreviations, initials, ordinals and list numbers.
import type { Token } from '../corpus/sentence';
import type { EndMarkTest } from './end-marks';
import { LONGEST_ABBREVIATION, type Habits } from './habits';
import { isOrdinalBeforeCapital } from './ordinals';
import {
  countLetters,
  endsLine,
  isNumber,
  isWord,
  joinRuns,
  nextOf,
  previousOf,
  startsCapital,
  startsSmall,
} from './tokens';

export interface Clues {
  habits: Habits;
  isEndMark: EndMarkTest;
  listItems: ReadonlySet<Token>;
}

/** A word with a stop after it. */
interface Stopped {
  word: Token;
  /** The last few tokens before it in its paragraph. */
  before: Token[];
  /** What follows the stop, and what follows that. */
  next: Token;
  afterNext?: Token;
  startsSentence: boolean;
  /** The stop is the last thing on its line. */
  endsLine: boolean;
}

/** One character of these scripts is a whole word or syllable, never an initial. */
const SYLLABIC = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Yiii}\p{sc=Vaii}\p{sc=Cher}\p{sc=Cans}]/u;
const PIECE = /^(?:\p{L}\p{M}*){1,4}$/u;
const ONE_LETTER = /^\p{L}\p{M}*$/u;
const ROMAN = /^(?=[IVXL]{2})(?:XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const CONSONANTS = /^[b-df-hj-np-tv-xzčšžłбвгджзклмнпрстфхцчшщβγδζθκλμνξπρστφχψ]+$/i;
/** The capitals that name a plan, a vitamin or a grade at least as often as a person. */
const LABEL_LETTER = /^[A-DIXАБΑΒ]$/;
/** Nouns that a letter follows as their label, in the spellings in which many languages have borrowed them. */
const LABELLED =
  /^(?:plan[oa]?|vitam[ií]+n\p{L}*|t[iy]p[eoau]?|gr(?:ou|u|oe)pp?[eoa]?|[ck]lass?[ea]?|blo[ckq]\p{L}{0,2}|variant[ea]?|op[tczs]i[oó]\p{L}*|план|витамин\p{L}*|тип|груп+[аыу]|клас+|блок|вариант)$/iu;
const CASED = /[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}]/u;
/** Scripts in which a consonant with its vowel sign is hardly ever a word. */
const LONG_WORDED = /[\p{sc=Taml}\p{sc=Telu}\p{sc=Knda}\p{sc=Mlym}]/u;
const OWN_STOPS: [script: RegExp, stop: RegExp][] = [
  [/[\u0900-\u0B7F]/, /[।॥৷|]/],
  [/\p{sc=Ethi}/u, /[።፧]|[፡:]{2}/],
  [/\p{sc=Arab}/u, /۔/],
  [/\p{sc=Khmr}/u, /។/],
  [/\p{sc=Mymr}/u, /။|၊၊/],
  [/\p{sc=Olck}/u, /[᱾।]/],
  // Thai ends a sentence with a space.
  [/\p{sc=Thai}/u, / /],
];
const MOST_PIECES = 8;

const touchesStop = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.after === '' && tokens[at + 1]?.form === '.';
export const isInitial = (token?: Token): boolean => /^\p{L}\p{M}*\.$/u.test(token?.form ?? '');

/** Whether the token is the hyphen of a double name's initials. */
const isHyphenatedInitial = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.form === '-' && tokens[at].after === '' && startsCapital(tokens[at + 1]) && touchesStop(tokens, at + 1);

/** The last token of an abbreviation with stops inside it: U.S., m.in., ዓ.ም, बी.जे.पी. */
function dottedEnd(tokens: readonly Token[], at: number): number | undefined {
  const pieces: string[] = [];
  const pieceAt = (index: number): string | undefined => {
    const form = tokens.at(index)?.form ?? '';
    return PIECE.test(form) && !SYLLABIC.test(form) && (index === at || tokens[index - 1].after === '')
      ? form
      : undefined;
  };
  let end = at;
  for (let piece; pieces.length < MOST_PIECES && touchesStop(tokens, end) && (piece = pieceAt(end)); end += 2)
    pieces.push(piece);
  const tail = pieceAt(end) ?? '';
  const hasTail = ONE_LETTER.test(tail) && pieces.every((piece) => piece.length <= 2);
  if (hasTail) pieces.push(tail);
  if (pieces.length < 2) return undefined;
  const areShort = pieces.every(
    (piece) => countLetters(piece) <= (CASED.test(piece) ? 2 : 3) && !/^\p{Ll}/u.test(piece),
  );
  if (!areShort && !pieces.some((piece) => ONE_LETTER.test(piece))) return undefined;
  return hasTail ? end : end - 1;
}

function isOrdinal({ word, before, next, afterNext, startsSentence, endsLine }: Stopped, habits: Habits): boolean {
  if (startsSentence || (before.at(-1)?.form === ':' && word.form === '1')) return true;
  if (startsSmall(next)) return habits.capitalises;
  if (/^[,;\-–/]$/.test(next.form)) return next.form !== '-' || !startsCapital(afterNext);
  if (ROMAN.test(word.form)) return startsSmall(before.at(-1)) && startsCapital(next) && !habits.startsSentence(next);
  const isDay = /^\d{1,2}(?:\.\d{1,2})?$/.test(word.form);
  // A date with spaces in it.
  if (isNumber(next))
    return !endsLine && ((isDay && next.form.length === 4) || (afterNext?.form === '.' && next.form.length <= 2));
  return word.form.length <= 3 && startsCapital(next) && isOrdinalBeforeCapital(before, next, habits);
}

function isCapitalInitial({ word, before, next }: Stopped, habits: Habits): boolean {
  if (!startsCapital(next)) return startsSmall(next) && habits.capitalises;
  const previous = before.at(-1);
  if (habits.startsSentence(next) || isNumber(previous) || previous?.form === '°') return false;
  if (LABELLED.test(previous?.form ?? '')) return false;
  if (habits.isName(next)) return word.form !== 'I';
  const length = countLetters(next.form);
  if (!LABEL_LETTER.test(word.form)) return length > 2;
  if (/^[IX]$/.test(word.form) || length <= 3) return false;
  // After a preposition or a first name, and not after a noun.
  return countLetters(previous?.form ?? '') <= 3 || (startsCapital(previous) && before.length > 1 && length > 4);
}

function isSingleLetter(stopped: Stopped, habits: Habits): boolean {
  const { word, before, next, afterNext, startsSentence } = stopped;
  const { form } = word;
  const isCased = CASED.test(form);
  if (startsSentence && (!startsSmall(word) || startsCapital(next) || habits.capitalises || !isCased)) return true;
  if (isInitial(before.at(-1))) return true;
  const leadsSeries = ONE_LETTER.test(next.form) && next.after === '' && afterNext?.form === '.';
  if (startsCapital(word)) return leadsSeries || isCapitalInitial(stopped, habits);
  if (habits.usesOf(form).withoutStop > 0) return leadsSeries && isCased && habits.capitalises;
  if (!isCased)
    return form.length === 1 || LONG_WORDED.test(form) || (leadsSeries && habits.usesOf(form).withStop === 1);
  if (!habits.capitalises) return false;
  // A unit, as in "5 m. Then", but not the sign of a year.
  if (startsCapital(next) && isNumber(before.at(-1))) return before.at(-1)?.form.length === 4;
  return leadsSeries || CONSONANTS.test(form) || (startsSmall(next) && habits.isCareful);
}

function isAbbreviation(stopped: Stopped, habits: Habits): boolean {
  const { word, next, afterNext } = stopped;
  const { form } = word;
  if (!PIECE.test(form) && !/^\p{L}{5,6}$/u.test(form)) return false;
  // Armenian uses the low dot as a semicolon.
  if (SYLLABIC.test(form) || /\p{sc=Armn}{2}/u.test(form)) return false;
  if (ONE_LETTER.test(form) && isSingleLetter(stopped, habits)) return true;
  const { withStop, withoutStop } = habits.usesOf(form);
  if (/^[,;:]$/.test(next.form)) return withoutStop <= withStop;
  const length = countLetters(form);
  const ownStop = OWN_STOPS.find(([script]) => script.test(form))?.[1];
  // Where sentences end with another mark, a full stop is left for abbreviations.
  if (ownStop && length < LONGEST_ABBREVIATION && form.length <= 4 && habits.count(ownStop) * 4 >= habits.count(/\./)) {
    return withoutStop === 0 || afterNext?.form === '.' || stopped.before.at(-1)?.form.endsWith('.') === true;
  }
  if (length < 2 || length > LONGEST_ABBREVIATION || !habits.capitalises) return false;

  const isTitleCase = /^\p{Lu}\p{Ll}+$/u.test(form);
  const isVowelless = CONSONANTS.test(form) && /\p{Ll}$/u.test(form);
  if (isNumber(next))
    return !stopped.endsLine && (isTitleCase || isVowelless) && !startsCapital(afterNext) && afterNext?.form !== '.';
  if (startsSmall(next))
    return (
      withoutStop < withStop &&
      (habits.isCareful || isTitleCase || isVowelless || withStop > 1) &&
      /\p{Ll}$/u.test(form)
    );
  if (!isTitleCase || !startsCapital(next) || habits.startsSentence(next)) return false;
  return (
    (isVowelless && length < LONGEST_ABBREVIATION) ||
    (withStop > 2 && withoutStop === 0 && !habits.startsSentence(word))
  );
}

/** Whether the next token will be the first word of its sentence. */
function isAtStart(done: readonly Token[], { isEndMark }: Clues): boolean {
  for (let at = done.length - 1; at >= 0 && at >= done.length - 3; at--) {
    if (!previousOf(done, at + 1) || isEndMark(done, at)) return true;
    if (isWord(done[at]) || /^[,;:$£€#%]$/.test(done[at].form)) return false;
  }
  return done.length <= 3;
}

/** A suffix after an abbreviation, as in U.S.-based and A.B.D.'de, is part of it. So is the second initial of J.-P. */
function withSuffix(tokens: readonly Token[], last: number): number {
  const [link, suffix] = [tokens.at(last + 1), tokens.at(last + 2)];
  const isLinked = tokens[last].after === '' && link?.after === '' && /^[-'’:]$/.test(link.form);
  if (isLinked && ONE_LETTER.test(suffix?.form ?? '') && isHyphenatedInitial(tokens, last + 1)) return last + 3;
  return isLinked && startsSmall(suffix) ? last + 2 : last;
}

export function joinWordStops(tokens: Token[], clues: Clues): Token[] {
  return joinRuns(tokens, (at, done) => {
    const word = tokens[at];
    if (word.after !== '') return at;
    if (!touchesStop(tokens, at)) return word.form.endsWith('.') && isWord(word) ? withSuffix(tokens, at) : at;
    const dotted = dottedEnd(tokens, at);
    if (dotted !== undefined) return withSuffix(tokens, dotted);
    if (ONE_LETTER.test(word.form) && isHyphenatedInitial(tokens, at + 2)) return withSuffix(tokens, at + 1);
    const next = nextOf(tokens, at + 1);
    if (!next || next.form === '.') return at;
    if (clues.listItems.has(word)) return at + 1;
    if (clues.listItems.has(next)) return at;
    const stopped: Stopped = {
      word,
      before: previousOf(done, done.length) ? done.slice(-2) : [],
      next,
      afterNext: nextOf(tokens, at + 2),
      startsSentence: isAtStart(done, clues),
      endsLine: endsLine(tokens[at + 1]),
    };
    // As in a file name.
    if (tokens[at + 1].after === '' && startsSmall(next) && !isNumber(word)) return at;
    const isNumeral =
      isNumber(word) || ROMAN.test(word.form) || (stopped.startsSentence && /^(?:[ivx]{2,4}|[፩-፼]+)$/.test(word.form));
    const isOwn = isNumeral ? isOrdinal(stopped, clues.habits) : isAbbreviation(stopped, clues.habits);
    return isOwn ? withSuffix(tokens, at + 1) : at;
  });
}
