import { describe, expect, it } from 'vitest';
import { sentence } from '../testing/notation';
import { ANY_TOKEN, search, wordQuery } from './search';

const sentences = ['The/D dog/N walks/V', 'dogs/N like/V walks/N', 'har’a the dog', 'ọ̀rọ̀'.normalize('NFD')].map(
  sentence,
);
const found = (query) =>
  search(sentences, { ...wordQuery('', 'all'), ...query }).map(([each, at]) => `${sentences.indexOf(each)}.${at}`);
const pattern = (fields) => ({ ...ANY_TOKEN, ...fields });

describe('search', () => {
  it.each([
    [{ token: pattern({ text: 'the' }) }, ['0.0', '2.1']],
    [{ token: pattern({ text: 'the' }), matchCase: true }, ['2.1']],
    [{ token: pattern({ text: "har'a" }) }, ['2.0']],
    [{ token: pattern({ text: 'ọ̀rọ̀'.normalize('NFC') }) }, ['3.0']],
    [{ token: pattern({ kind: 'prefix', text: 'dog' }), within: 'approved' }, ['0.1', '1.0']],
    [{ token: pattern({ kind: 'suffix', text: 's', tag: 'N' }) }, ['1.0', '1.2']],
    [{ token: pattern({ kind: 'regex', text: '^d.g$' }), within: 'todo' }, ['2.2']],
    [{ before: pattern({ tag: 'V' }) }, ['1.2']],
    [{ token: pattern({ text: 'dog' }), after: pattern({ kind: 'contains', text: 'alk' }) }, ['0.1']],
  ])('finds %j', (query, expected) => expect(found(query)).toEqual(expected));

  it.each(['word', 'regex'])('tells the two i’s of a Turkish text apart, in a %s', (kind) => {
    const text = ['Irak ırak IRAK irak İrak sıcak'].map(sentence);
    const places = (word) =>
      search(text, { ...wordQuery('', 'all'), token: pattern({ kind, text: word }) }).map(([, at]) => at);
    expect(['ırak', 'Irak', 'irak', 'İRAK'].map(places)).toEqual([
      [0, 1, 2],
      [0, 1, 2],
      [3, 4],
      [3, 4],
    ]);
  });

  it('says what is wrong with a pattern', () => {
    expect(() => found({ token: pattern({ kind: 'regex', text: '(a' }) })).toThrow(
      'cannot be read: unterminated group',
    );
  });
});
