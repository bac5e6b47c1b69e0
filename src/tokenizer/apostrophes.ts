// An apostrophe at the edge of a word is a quotation mark if it has a partner, and otherwise one of the word's letters.
import type { Token } from '../corpus/sentence';
import { endsParagraph, isWord, joinMarked, nextOf, previousOf, startsCapital } from './tokens';

/** The shapes that Unicode does not class as letters. */
export const APOSTROPHES = "'`´‘’‛′‵＇᾽᾿΄";
/** Scripts in which they only ever quote. */
export const NO_APOSTROPHES = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]/u;
/** The shapes that can close a quotation, by the shape that opens it. */
const PARTNERS = new Map([
  ["'", "'’´"],
  ['‘', "’'‘´"],
  ['’', "’'"],
  ['‚', "‘’'"],
  ['‛', "’'"],
  ['`', "'´`’"],
  ['´', '´`'],
  ['＇', '＇'],
]);
const STOP = /^[.!?]+$/;

interface Mark {
  at: number;
  /** `closing` follows punctuation, so it cannot be a letter. `loose` touches nothing. */
  place: 'initial' | 'final' | 'closing' | 'loose';
  /** How many stops the text has before it. */
  stops: number;
}

function placeOf(tokens: readonly Token[], at: number): Mark['place'] {
  const [previous, next] = [previousOf(tokens, at), nextOf(tokens, at)];
  const touchesPrevious = previous?.after === '';
  if (touchesPrevious && isWord(previous)) return 'final';
  if (tokens[at].after === '' && isWord(next)) return 'initial';
  return touchesPrevious && !/^[\p{Ps}\p{Pi}]$/u.test(previous.form) ? 'closing' : 'loose';
}

/** How far on a partner is looked for, in apostrophes. It keeps the search linear. */
const REACH = 40;

function partnerOf(tokens: readonly Token[], marks: readonly Mark[], index: number): number | undefined {
  const opener = marks[index];
  const { form } = tokens[opener.at];
  const shapes = PARTNERS.get(form) ?? '';
  // A lone consonant has lost its vowel, as in 'n and 's, unless it is itself what is quoted.
  const isElision = opener.place === 'initial' && /^[kmnstz]$/i.test(tokens[opener.at + 1].form);
  if (isElision && marks.at(index + 1)?.at !== opener.at + 2) return undefined;
  // A quotation that runs over several sentences starts like one.
  const isSentence = opener.place === 'loose' || startsCapital(tokens[opener.at + 1]);
  let final: number | undefined;
  for (let other = index + 1; other < Math.min(marks.length, index + REACH); other++) {
    const { at, place, stops } = marks[other];
    if (place === 'initial' && tokens[at].form === form) break;
    if (place === 'initial' || !shapes.includes(tokens[at].form)) continue;
    if (place === 'closing' || (place === 'loose' && final === undefined)) return other;
    if (place === 'final' && (isSentence || stops === opener.stops)) final ??= other;
  }
  return final;
}

function marksByParagraph(tokens: readonly Token[]): Mark[][] {
  const paragraphs: Mark[][] = [[]];
  let stops = 0;
  tokens.forEach((token, at) => {
    const marks = paragraphs[paragraphs.length - 1];
    const { form } = token;
    if (form.length === 1 && (APOSTROPHES.includes(form) || form === '‚')) {
      marks.push({ at, place: placeOf(tokens, at), stops });
    } else if (STOP.test(form)) stops++;
    if (marks.length > 0 && endsParagraph(token)) paragraphs.push([]);
  });
  return paragraphs;
}

export function joinEdgeApostrophes(tokens: Token[]): Token[] {
  const single: Mark[] = [];
  /** Pairs such as 'ama ta', either half of which could be a letter. */
  const doubtful: [Mark, Mark][] = [];
  let surePairs = 0;
  for (const marks of marksByParagraph(tokens)) {
    const closers = new Set<number>();
    marks.forEach((mark, index) => {
      if (closers.has(index)) return;
      const partner = mark.place === 'initial' || mark.place === 'loose' ? partnerOf(tokens, marks, index) : undefined;
      if (partner === undefined) return void single.push(mark);
      closers.add(partner);
      const isSameShape = tokens[mark.at].form === tokens[marks[partner].at].form;
      if (mark.place === 'initial' && marks[partner].place === 'final' && isSameShape)
        doubtful.push([mark, marks[partner]]);
      else surePairs++;
    });
  }

  const wordOf = ({ at, place }: Mark): string =>
    place === 'final' ? `${tokens[at - 1].form}'` : `'${tokens[at + 1].form}`;
  const letters = single.filter((mark) => {
    if (NO_APOSTROPHES.test(tokens[mark.at + (mark.place === 'final' ? -1 : 1)]?.form ?? '')) return false;
    if (mark.place === 'final') return /[\p{L}\p{M}]$/u.test(tokens[mark.at - 1].form);
    if (mark.place !== 'initial' || tokens[mark.at].form === '‚') return false;
    // Its partner may have gone into a word with the suffix that follows the quotation.
    if (tokens.slice(mark.at + 1, mark.at + 6).some(({ form }) => /['’]-/.test(form))) return false;
    // Where apostrophes are used for quoting, a lone one before a capital opens a quotation that goes on.
    return !(startsCapital(tokens[mark.at + 1]) && surePairs > 0 && surePairs * 2 >= single.length);
  });
  const words = new Set(letters.map(wordOf));
  const hasPlace = (place: Mark['place']): boolean => letters.some((mark) => mark.place === place);
  const isAlphabet = hasPlace('initial') && hasPlace('final') && letters.length > 2 * (doubtful.length + surePairs);
  const unpaired = doubtful.filter((pair) => isAlphabet || pair.every((mark) => words.has(wordOf(mark)))).flat();
  return joinMarked(
    tokens,
    new Set([...letters, ...unpaired].map(({ at, place }) => (place === 'final' ? at - 1 : at))),
  );
}
