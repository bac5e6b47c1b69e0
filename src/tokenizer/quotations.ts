// Which quotation marks and brackets close something. Most shapes open in one language and close in another.
import type { Token } from '../corpus/sentence';
import { endsParagraph, isWord, nextOf, previousOf, startsCapital, startsSmall } from './tokens';

const FAMILIES = [/^(?:["“”„‟＂]|''|``)$/, /^['‘’‚‛`´]$/, /^(?:[«»]|<<|>>)$/, /^[‹›]$/];
const BRACKETS = FAMILIES.length;
const CLOSING_SHAPE = /^(?:[\p{Pe}\p{Pf}]|''|>>)$/u;

function familyOf(form: string): number {
  if (form.length > 2 || /^\w/.test(form)) return -1;
  const family = FAMILIES.findIndex((shapes) => shapes.test(form));
  return family < 0 && /^[\p{Ps}\p{Pe}]$/u.test(form) ? BRACKETS : family;
}

function closes(tokens: readonly Token[], at: number, opener: Token | undefined): boolean {
  const { form, after } = tokens[at];
  if (/^(?:[\p{Ps}\p{Pe}]|``)$/u.test(form)) return CLOSING_SHAPE.test(form);
  const [previous, next] = [previousOf(tokens, at), nextOf(tokens, at)];
  if (!next) return true;
  const touchesPrevious = previous?.after === '' && !/^[\p{Ps}:]$/u.test(previous.form);
  const touchesWord = after === '' && isWord(next);
  if (touchesPrevious !== touchesWord) return touchesPrevious;
  if (!previous) return false;
  // With spaces on both sides, one stray mark would turn all the later ones round, so the neighbours come first.
  if (/^[.,;]$/.test(next.form) || (/^[.,!?]$/.test(previous.form) && startsSmall(next))) return true;
  if (previous.form === ':' || (isWord(previous) && startsCapital(next) && form === '"')) return false;
  // A shape that has a mirror image does not close itself.
  if (opener) return !(opener.form === form && /^(?:[«“‘‹]|<<|``)$/.test(form));
  return CLOSING_SHAPE.test(form);
}

/** For the index of each closing mark, that of its opening one, or -1 when its paragraph has none. */
export function findClosers(tokens: readonly Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open = new Map<number, number[]>();
  tokens.forEach((token, at) => {
    const family = familyOf(token.form);
    if (family >= 0) {
      const openers = open.get(family) ?? [];
      open.set(family, openers);
      const opener = openers.length > 0 ? tokens[openers[openers.length - 1]] : undefined;
      if (closes(tokens, at, opener)) closers.set(at, openers.pop() ?? -1);
      // A straight quote cannot stand inside another, so the earlier one was never closed.
      else if (opener?.form === '"' && token.form === '"') openers[openers.length - 1] = at;
      else openers.push(at);
    }
    if (open.size > 0 && endsParagraph(token)) open.clear();
  });
  return closers;
}
