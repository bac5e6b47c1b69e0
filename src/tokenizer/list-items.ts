import type { Token } from '../corpus/sentence';
import { endsLine, numberValue } from './tokens';

const BULLET = /^[•‣◦▪●■□➢►✓]$/u;
const DASH_BULLET = /^[-–—*]$/;

/** Where a label stands in its series, as `kind` and `place`: 3, c and ३ are all third. */
function placeOf(label: string): { kind: string; place: number } | undefined {
  if (/^\p{Nd}{1,3}$/u.test(label)) return { kind: 'number', place: numberValue(label) };
  return /^\p{L}$/u.test(label) ? { kind: 'letter', place: label.codePointAt(0) ?? 0 } : undefined;
}

/**
 * The tokens that begin the items of a list. A line that only happens to begin with "12." is none: a number or a
 * letter needs a neighbour in its series, and a dash needs another on the next or the last line.
 */
export function listItemStarts(tokens: readonly Token[]): Set<Token> {
  const starts = new Set<Token>();
  const latest = new Map<string, { token: Token; place: number }>();
  let line = 0;
  const add = (token: Token, kind: string, place: number): void => {
    const earlier = latest.get(kind);
    if (earlier?.place === place - 1) starts.add(earlier.token).add(token);
    latest.set(kind, { token, place });
  };
  tokens.forEach((token, at) => {
    if (at > 0 && !endsLine(tokens[at - 1])) return;
    line++;
    if (BULLET.test(token.form)) starts.add(token);
    if (DASH_BULLET.test(token.form) && token.after !== '') add(token, token.form, line);
    const labelAt = token.form === '(' ? at + 1 : at;
    const [label, mark] = [tokens.at(labelAt), tokens.at(labelAt + 1)];
    const found = label?.after === '' && (mark?.form === '.' || mark?.form === ')') && placeOf(label.form);
    if (found) add(token, found.kind + mark.form, found.place);
  });
  return starts;
}
