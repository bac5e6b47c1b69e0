import { foldedKey, lookupKey } from './key';
import { InputError } from './problem';
import type { Sentence, Token } from './sentence';

export type MatchKind = 'word' | 'prefix' | 'suffix' | 'contains' | 'regex';

/** An empty text or tag matches any. */
export interface TokenPattern {
  kind: MatchKind;
  text: string;
  tag: string;
}

export interface SearchQuery {
  token: TokenPattern;
  before: TokenPattern;
  after: TokenPattern;
  matchCase: boolean;
  within: 'all' | 'approved' | 'todo' | 'flagged';
}

export const ANY_TOKEN: TokenPattern = { kind: 'word', text: '', tag: '' };

export function wordQuery(word: string, within: SearchQuery['within']): SearchQuery {
  return { token: { ...ANY_TOKEN, text: word }, before: ANY_TOKEN, after: ANY_TOKEN, matchCase: false, within };
}

function compile(source: string, matchCase: boolean): RegExp {
  try {
    return new RegExp(source.normalize('NFC'), matchCase ? 'u' : 'iu');
  } catch (error) {
    const cause = (error as Error).message.split(': ').at(-1)?.toLowerCase();
    throw new InputError(`The regular expression cannot be read: ${cause}.`);
  }
}

function formTest({ kind, text }: TokenPattern, matchCase: boolean): (form: string) => boolean {
  if (kind === 'regex') {
    const expression = compile(text, matchCase);
    return (form) => expression.test(lookupKey(form)) || expression.test(form);
  }
  const keyOf = matchCase ? lookupKey : foldedKey;
  const wanted = keyOf(text);
  if (kind === 'prefix') return (form) => keyOf(form).startsWith(wanted);
  if (kind === 'suffix') return (form) => keyOf(form).endsWith(wanted);
  if (kind === 'contains') return (form) => keyOf(form).includes(wanted);
  return (form) => keyOf(form) === wanted;
}

function tokenTest(pattern: TokenPattern, matchCase: boolean): (token: Token | undefined) => boolean {
  if (!pattern.text && !pattern.tag) return () => true;
  const test = formTest(pattern, matchCase);
  const answers = new Map<string, boolean>();
  return (token) => {
    if (!token || (pattern.tag && token.tag !== pattern.tag)) return false;
    if (!pattern.text) return true;
    let answer = answers.get(token.form);
    if (answer === undefined) answers.set(token.form, (answer = test(token.form)));
    return answer;
  };
}

export function search<S extends Sentence>(sentences: readonly S[], query: SearchQuery): [sentence: S, at: number][] {
  const [matches, matchesBefore, matchesAfter] = [query.token, query.before, query.after].map((pattern) =>
    tokenTest(pattern, query.matchCase),
  );
  const found: [S, number][] = [];
  for (const sentence of sentences) {
    if (query.within === (sentence.approved ? 'todo' : 'approved')) continue;
    const { tokens } = sentence;
    for (let at = 0; at < tokens.length; at++) {
      if (query.within === 'flagged' && !sentence.flagged && !tokens[at].flagged) continue;
      if (matches(tokens[at]) && matchesBefore(tokens[at - 1]) && matchesAfter(tokens[at + 1]))
        found.push([sentence, at]);
    }
  }
  return found;
}
