import { caseFoldingOf, lookupKey, lowerCase, type CaseFolding } from './key';
import { InputError } from './problem';
import { formsOf, type Sentence, type Token } from './sentence';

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

/** With no `folding`, case must match. */
function formTest({ kind, text }: TokenPattern, folding?: CaseFolding): (form: string) => boolean {
  if (kind === 'regex') {
    const prepared = (source: string): string => (folding ? withLowerCaseI(source, folding) : source);
    const expression = compile(prepared(text.normalize('NFC')), !folding);
    return (form) => expression.test(prepared(lookupKey(form))) || expression.test(prepared(form));
  }
  const keyOf = folding ? (form: string): string => lowerCase(lookupKey(form), folding) : lookupKey;
  const wanted = keyOf(text);
  if (kind === 'prefix') return (form) => keyOf(form).startsWith(wanted);
  if (kind === 'suffix') return (form) => keyOf(form).endsWith(wanted);
  if (kind === 'contains') return (form) => keyOf(form).includes(wanted);
  return (form) => keyOf(form) === wanted;
}

function tokenTest(pattern: TokenPattern, folding?: CaseFolding): (token: Token | undefined) => boolean {
  if (!pattern.text && !pattern.tag) return () => true;
  const test = formTest(pattern, folding);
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
  const folding = query.matchCase ? undefined : caseFoldingOf(sentences, formsOf);
  const [matches, matchesBefore, matchesAfter] = [query.token, query.before, query.after].map((pattern) =>
    tokenTest(pattern, folding),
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
