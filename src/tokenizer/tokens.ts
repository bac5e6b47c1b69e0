// What the tokenizer's steps ask of a token, and how they make one of several.
import type { Token } from '../corpus/sentence';

const LINE_BREAK = /\r\n|[\n\r\u0085\u2028]/g;
const PARAGRAPH_BREAK = /[\f\u2029]/;

function breaksLines({ after }: Token, count: number): boolean {
  if (after === ' ' || after === '') return false;
  if (after === '\n') return count <= 1;
  return PARAGRAPH_BREAK.test(after) || (after.match(LINE_BREAK)?.length ?? 0) >= count;
}

export const endsLine = (token: Token): boolean => breaksLines(token, 1);
export const endsParagraph = (token: Token): boolean => breaksLines(token, 2);

/** The token that follows in the same paragraph. */
export function nextOf(tokens: readonly Token[], at: number): Token | undefined {
  return at + 1 < tokens.length && !endsParagraph(tokens[at]) ? tokens[at + 1] : undefined;
}

/** The token that comes before in the same paragraph. */
export function previousOf(tokens: readonly Token[], at: number): Token | undefined {
  return at > 0 && !endsParagraph(tokens[at - 1]) ? tokens[at - 1] : undefined;
}

/** Most tokens start with a letter of ASCII, which settles the question far sooner than the pattern does. */
function matchingByStart(pattern: RegExp): (token: Token | undefined) => boolean {
  const [ifSmall, ifCapital] = [pattern.test('a'), pattern.test('A')];
  return (token) => {
    if (token === undefined) return false;
    const first = token.form.charCodeAt(0);
    if (first >= 0x61 && first <= 0x7a) return ifSmall;
    return first >= 0x41 && first <= 0x5a ? ifCapital : pattern.test(token.form);
  };
}

export const isWord = matchingByStart(/[\p{L}\p{N}]/u);
export const isNumber = matchingByStart(/^\p{Nd}+(?:[.,:]\p{Nd}+)*$/u);
// A word may begin with an apostrophe or a click.
export const startsCapital = matchingByStart(/^[^\p{L}\p{N}]{0,2}[\p{Lu}\p{Lt}]/u);
export const startsSmall = matchingByStart(/^[^\p{L}\p{N}]{0,2}\p{Ll}/u);
export const isDash = matchingByStart(/^[\p{Pd}−]+$/u);

export function countLetters(form: string): number {
  return form.match(/\p{L}/gu)?.length ?? 0;
}

/** The value of a run of digits in any script. Unicode keeps each script's ten together and in order. */
export function numberValue(digits: string): number {
  let value = 0;
  for (const digit of digits) {
    const code = digit.codePointAt(0) ?? 0;
    let zero = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
    value = value * 10 + ((code - zero) % 10);
  }
  return value;
}

/**
 * Makes one token of each run that `lastOf` names by its last index, given its first. The first token of a run is
 * kept and grows. `done` holds the tokens before the run, as they are after joining.
 */
export function joinRuns(tokens: readonly Token[], lastOf: (at: number, done: readonly Token[]) => number): Token[] {
  const done: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    for (const last = lastOf(at, done); at < last;) {
      const { form, after } = tokens[++at];
      token.form += token.after + form;
      token.after = after;
    }
    done.push(token);
  }
  return done;
}

/** Joins each of the marked tokens to the one after it. */
export function joinMarked(tokens: Token[], marked: ReadonlySet<number>): Token[] {
  if (marked.size === 0) return tokens;
  return joinRuns(tokens, (at) => {
    let last = at;
    while (marked.has(last)) last++;
    return last;
  });
}
