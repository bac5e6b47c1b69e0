import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { AffixRule } from '../corpus/word-lists';
import { tagged } from '../testing/notation';
import { BilingualDictionary } from './bilingual';
import { projectTags } from './project-tags';
import { bigramsOf, dice } from './similarity';

const similarity = (first: string, second: string) => dice(bigramsOf(first), bigramsOf(second));

const dictionary = [
  { word: 'polis', translations: ['police'] },
  { word: 'dakwa', translations: ['claim', 'accuse'] },
  { word: 'empat', translations: ['four'] },
  { word: 'lelaki', translations: ['man', 'men'] },
  { word: 'senjata', translations: ['weapon', 'arm'] },
];

describe("the paper's worked example", () => {
  const target = ['Polis Indonesia mendakwa empat lelaki bersenjata'.split(' ')];
  const source = [tagged('Indonesian/NNP police/NN accused/VBN four/CD armed/VBN men/NNS')];

  it('scores "accuse" against "accused" 0.91', () => {
    expect(similarity('accuse', 'accused')).toBeCloseTo(0.91, 2);
    expect(similarity('claim', 'indonesian')).toBe(0);
  });

  it.each(['mewa', 'full'] as const)('gets its links and tags under %s', (method) => {
    const [tokens] = projectTags({ target, source, dictionary, method });
    expect(tokens.map((token) => token.tag)).toEqual(['NN', 'NNP', 'VBN', 'CD', 'NNS', 'VBN']);
    expect(tokens.map((token) => token.link.source)).toEqual([1, 0, 2, 3, 5, 4]);
  });

  it('misses a word that the dictionary lacks', () => {
    const [tokens] = projectTags({ target, source, dictionary: dictionary.slice(0, 4), method: 'mewa' });
    expect(tokens[5]).toEqual({ tag: '', link: { confidence: 0 } });
  });
});

describe('dice', () => {
  it('matches bigrams one for one', () => {
    const word = fc.array(fc.constantFrom('a', 'b', 'ŋ', '𐐀'), { minLength: 2 });
    const pairsOf = (letters: string[]) => letters.slice(1).map((letter, at) => letters[at] + letter);
    fc.assert(
      fc.property(word, word, (first, second) => {
        const left = pairsOf(second);
        const shared = pairsOf(first).filter((pair) => left.includes(pair) && left.splice(left.indexOf(pair), 1));
        expect(similarity(first.join(''), second.join(''))).toBe(
          (2 * shared.length) / (first.length + second.length - 2),
        );
      }),
    );
  });

  it('matches a single letter with itself alone', () => {
    expect([similarity(',', ','), similarity(',', '.'), similarity('', '')]).toEqual([1, 0, 0]);
  });
});

describe('BilingualDictionary', () => {
  const rule = (change: Partial<AffixRule>): AffixRule => ({
    paradigm: '',
    prefix: '',
    suffix: '',
    replacement: '',
    tag: 'V',
    features: '',
    ...change,
  });

  it('finds the longest listed root inside a word when there are no affix rules', () => {
    const entries = [...dictionary, { word: 'jata', translations: ['emblem'] }];
    expect(new BilingualDictionary(entries, []).translations('bersenjata')).toEqual(['weapon', 'arm']);
  });

  it('goes by the affix rules alone when there are some', () => {
    const entries = [...dictionary, { word: 'Gaari', translations: ['Motor car'] }];
    const bilingual = new BilingualDictionary(entries, [
      rule({ prefix: 'men' }),
      rule({ suffix: 'yan', replacement: 'i' }),
    ]);
    expect(bilingual.translations('mendakwa')).toEqual(['claim', 'accuse']);
    expect(bilingual.translations('gaaryan')).toEqual(['motor', 'car']);
    expect(bilingual.translations('bersenjata')).toEqual([]);
  });
});
