// Outside programs may have no type checker, so what they pass is checked here and put in the engine's form.
import { InputError } from '../corpus/problem';
import type { Sentence, Token } from '../corpus/sentence';
import type * as Library from './types';

export function checkedBytes(bytes: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes);
  throw new InputError('A file must be given as its bytes, in a Uint8Array.');
}

export function checkedWords(words: readonly string[]): readonly string[] {
  if (Array.isArray(words) && words.every((word) => typeof word === 'string' && word !== '')) return words;
  throw new InputError('The words must be an array of strings, none of them empty.');
}

export function checkedChoice<Name extends string>(value: string, names: readonly Name[], what: string): Name {
  const name = names.find((each) => each === value);
  if (!name) throw new InputError(`"${value}" is not one of the ${what} ${names.join(', ')}.`);
  return name;
}

function engineToken(token: Library.Token & Pick<Token, 'origin'>): Token {
  const { after = ' ', tag, origin = 'linguist' } = token;
  return { ...token, after, tag: tag || undefined, origin: tag ? origin : undefined };
}

export function engineSentence(sentence: Library.Sentence): Sentence {
  if (!Array.isArray(sentence?.tokens) || sentence.tokens.length === 0) {
    throw new InputError('A sentence must be an object with an array of one or more tokens.');
  }
  checkedWords(sentence.tokens.map((token) => token?.form));
  const tokens = sentence.tokens.map(engineToken);
  return { ...sentence, tokens, approved: sentence.approved !== false && tokens.every((token) => token.tag) };
}

export function engineSentences(sentences: readonly Library.Sentence[]): Sentence[] {
  if (!Array.isArray(sentences)) throw new InputError('The sentences must be an array.');
  return sentences.map(engineSentence);
}
