import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sentence } from '../../testing/notation';
import { countMatches, sortMatches } from './arrange';
import { ANY_TOKEN, wordQuery } from './query';
import { search } from './search';

const sentences = ['The/D dog/N walks/V', 'dogs/N like/V walks/N', 'har’a the dog', 'ọ̀rọ̀'.normalize('NFD')].map(
  sentence,
);
const found = (query) =>
  search(sentences, { ...wordQuery('', 'all'), ...query }).map(
    ({ sentence: each, positions }) => `${sentences.indexOf(each)}.${positions}`,
  );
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
    [{ token: pattern({ text: '-ks' }) }, ['0.2', '1.2']],
    [{ token: pattern({ kind: 'suffix', text: '-ks' }) }, ['0.2', '1.2']],
    [{ token: pattern({ kind: 'prefix', text: 'li-' }) }, ['1.1']],
    [{ before: pattern({ tag: 'V' }) }, ['1.2']],
    [{ token: pattern({ text: 'dog' }), after: pattern({ kind: 'contains', text: 'alk' }) }, ['0.1']],
  ])('finds %j', (query, expected) => expect(found(query)).toEqual(expected));

  it.each(['word', 'regex'])('tells the two i’s of a Turkish text apart, in a %s', (kind) => {
    const text = ['Irak ırak IRAK irak İrak sıcak'].map(sentence);
    const places = (word) =>
      search(text, { ...wordQuery('', 'all'), token: pattern({ kind, text: word }) }).map(
        ({ positions }) => positions[0],
      );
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

describe('a sequence in the box', () => {
  const text = ['Siku/N ya/P kwanza/A mjini/N ?/Q', 'ya/P watoto/N shuleni/N *', 'kusoma/V -ni ọ̀rọ̀ ...'].map(sentence);
  Object.assign(text[1].tokens[1], { lemma: 'mtoto', features: 'Class=2,6|Number=Plur', gloss: 'PL-child' });
  const matches = (sequence: string) => search(text, { ...wordQuery('', 'all'), sequence });
  const hits = (sequence: string) =>
    matches(sequence)
      .map(({ sentence, positions }) => positions.map((at) => sentence.tokens[at].form).join(' '))
      .join(', ');

  it.each([
    ['ya [N] *ni', 'ya watoto shuleni'],
    ['ya * -ni', 'ya kwanza mjini, ya watoto shuleni'],
    ['siku ... [n]', 'Siku mjini'],
    ['ya *{1,2} [N]', 'ya mjini, ya shuleni'],
    ['ya *{0} [N]', 'ya watoto'],
    ['ku-[V]', 'kusoma'],
    ['-ni', 'mjini, shuleni, -ni'],
    ['"-ni"', '-ni'],
    ['-ule-', 'shuleni'],
    ['siku|watoto [!P]', 'watoto shuleni'],
    ['[A|V]', 'kwanza, kusoma'],
    ['?r?', 'ọ̀rọ̀'],
    ['?', '?'],
    ['“*”', '*'],
    ['"..."', '...'],
    ['[lemma = mtoto]', 'watoto'],
    ['[N Number=Plur Class=6]', 'watoto'],
    ['[features=plur]', 'watoto'],
    ['[Number!=Sing]', 'watoto'],
    ['[gloss=child]', 'watoto'],
    ['[lemma=toto]', ''],
    ['[Q] ya', ''],
    ['(*', ''],
  ])('%s', (sequence, expected) => expect(hits(sequence)).toBe(expected));

  it.each([
    ['ya [N', /needs a closing/],
    ['[N]ya', /space after/],
    ['a *{3,1} b', /smaller number/],
    ['...', /word on each side/],
  ])('%s is refused', (sequence, reason) => expect(() => hits(sequence)).toThrow(reason));

  it('finds what a regular expression over the letters finds', () => {
    const letter = fc.constantFrom('a', 'b', 'c');
    const item = fc.record({ word: fc.oneof(letter, fc.constant('*')), least: fc.nat(2), more: fc.nat(2) });
    fc.assert(
      fc.property(
        fc.array(letter, { minLength: 1 }),
        fc.array(item, { minLength: 1, maxLength: 3 }),
        (words, items) => {
          const gaps = items.map(({ least, more }, at) => (at === 0 ? '{0}' : `{${least},${least + more}}`));
          const sequence = items.map(({ word }, at) => `*${gaps[at]} ${word}`).join(' ');
          const naive = new RegExp(
            items.map(({ word }, at) => `.${gaps[at]}?(${word.replace('*', '.')})`).join(''),
            'dy',
          );
          const expected = words.flatMap((_, start) => {
            naive.lastIndex = start;
            const found = naive.exec(words.join(''));
            return found ? [found.indices!.slice(1).map(([at]) => at)] : [];
          });
          const found = search([sentence(words.join(' '))], { ...wordQuery('', 'all'), sequence });
          expect(found.map(({ positions }) => positions)).toEqual(expected);
        },
      ),
    );
  });
});

describe('the matches', () => {
  const text = ['b Z x/N b', 'a z X/V a c', 'x/N a', 'é y/N'].map(sentence);
  text[2].tokens[0].origin = 'draft';
  const matches = search(text, { ...wordQuery('', 'all'), sequence: 'y|x' });

  it.each([
    ['text', [0, 1, 2, 3]],
    ['left', [2, 3, 1, 0]],
    ['right', [3, 2, 1, 0]],
    ['hit', [2, 1, 0, 3]],
  ] as const)('are sorted by %s', (order, expected) => {
    expect(sortMatches(matches, order).map((match) => text.indexOf(match.sentence))).toEqual(expected);
  });

  it('are counted by any field', () => {
    const counts = (field, matchCase = false) =>
      countMatches(matches, field, matchCase).map((row) => Object.values(row).join());
    expect(counts('form')).toEqual(['x,3,0', 'y,1,0']);
    expect(counts('form', true)).toEqual(['x,2,0', 'X,1,0', 'y,1,0']);
    expect(counts('tag')).toEqual(['N,3,1', 'V,1,0']);
    expect(counts('lemma')).toEqual(['?,4,0']);
  });
});
