import { splitFeatures } from '../features';
import { lookupKey, lowerCase, type CaseFolding } from '../key';
import { InputError } from '../problem';
import type { Token } from '../sentence';
import { typedAffix } from '../typed-affix';
import type { Condition, Field } from './query';

type TextTest = (value: string) => boolean;

function compile(source: string, matchCase: boolean): RegExp {
  try {
    return new RegExp(source, matchCase ? 'u' : 'iu');
  } catch (error) {
    const cause = (error as Error).message.split(': ').at(-1)?.toLowerCase();
    throw new InputError(`The regular expression cannot be read: ${cause}.`);
  }
}

/** A regular expression that ignores case pairs `I` with `i`. Property names, as in `\p{Ideographic}`, must stay. */
function withLowerCaseI(text: string, folding: CaseFolding): string {
  return text.replace(/\\[pP]\{[^}]*\}|[Iİ]/g, (found) => (found.length > 1 ? found : lowerCase(found, folding)));
}

/** Marks belong to their letter, so `?` stands for a letter with all of them. */
function wildcardExpression(wildcard: string): RegExp {
  const source = wildcard
    .replace(/[\\^$.+()[\]{}|/]/g, '\\$&')
    .replaceAll('?', '\\P{M}\\p{M}{0,}')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, 'su');
}

/** With no `folding`, case must match. */
function textTest({ kind, text }: Condition['texts'][number], field: Field, folding?: CaseFolding): TextTest {
  if (kind === 'regex') {
    const prepared = (source: string): string => (folding ? withLowerCaseI(source, folding) : source);
    const expression = compile(prepared(text.normalize('NFC')), !folding);
    return (value) => expression.test(prepared(lookupKey(value))) || expression.test(prepared(value));
  }
  const keyOf = folding ? (value: string): string => lowerCase(lookupKey(value), folding) : lookupKey;
  const wanted = keyOf(text);
  if (kind === 'wildcard') {
    const expression = wildcardExpression(wanted);
    return (value) => expression.test(keyOf(value));
  }
  const affix = kind !== 'exact' && (field === 'form' || field === 'lemma') ? typedAffix(wanted) : undefined;
  // The hyphen may also be the word's own, so the text is tried as it was typed too.
  const letters = affix?.letters ?? wanted;
  const tests = {
    exact: (key: string) => key === wanted,
    word: (key: string) => key === wanted,
    prefix: (key: string) => key.startsWith(letters) || key.startsWith(wanted),
    suffix: (key: string) => key.endsWith(letters) || key.endsWith(wanted),
    infix: (key: string) => key.slice(1, -1).includes(letters),
    contains: (key: string) => key.includes(letters),
  };
  const test = tests[kind === 'word' && affix ? affix.kind : kind];
  return (value) => tests.exact(keyOf(value)) || test(keyOf(value));
}

/** Features are also found one by one, and by their value alone; a gloss also by its parts, as `PST` in `go.PST`. */
function partsOf(value: string, field: Field): string[] {
  if (field === 'features') {
    return splitFeatures(value).flatMap((feature) => {
      const [name, values = ''] = feature.split('=');
      return [feature, ...values.split(',').flatMap((each) => [each, `${name}=${each}`])];
    });
  }
  return field === 'gloss' ? value.split(/[-.=:;,\s]+/) : [];
}

/** A word with no value in the field meets no condition on it, negated or not. */
export function conditionTest(
  { field, texts, negated = false }: Condition,
  folding?: CaseFolding,
): (token: Token) => boolean {
  const tests = texts.map((text) => textTest(text, field, folding));
  const answers = new Map<string, boolean>();
  return (token) => {
    const value = token[field];
    if (value === undefined) return false;
    let answer = answers.get(value);
    if (answer === undefined) {
      answer = [value, ...partsOf(value, field)].some((part) => tests.some((test) => test(part))) !== negated;
      answers.set(value, answer);
    }
    return answer;
  };
}
