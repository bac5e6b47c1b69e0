import fc from 'fast-check';
import { expect, it } from 'vitest';
import { affixNotation } from '../../rules/pattern';
import { tagged } from '../../testing/notation';
import { hasShape } from '../../testing/patterns';
import { learnPatterns } from './learn';

const STEMS = 'bamop dorik falun guxet hepas jivol kolum lumer mabif nofug pirad quvez rosic tazoh'.split(' ');
const corpusOf = (line) => STEMS.map((stem) => tagged(line(stem)));
const summary = (patterns) => patterns.map((pattern) => `${affixNotation(pattern) || 'capital'} ${pattern.tag}`).sort();

it('names the whole affix, and neither a part of it nor more', () => {
  const corpus = corpusOf((stem) => `ali${stem}/V ${stem}ness/N ${stem}/A`);
  expect(summary(learnPatterns(corpus))).toEqual(['-ness N', 'ali- V']);
});

it('finds a circumfix where neither half decides, and capitals', () => {
  const corpus = corpusOf((stem) => `ke${stem}an/N ke${stem}/Q ${stem}an/R ${stem}/A ${stem.toUpperCase()}/P`);
  expect(summary(learnPatterns(corpus))).toEqual(expect.arrayContaining(['ke-…-an N', 'capital P']));
});

it('counts word types, and lists the commonest examples and the exceptions', () => {
  const corpus = [...corpusOf((stem) => `ali${stem}/V ${stem}/A`), tagged('alitazoh/V alitazoh/V alimony/N alike')];
  const [{ types, precision, examples, exceptions }] = learnPatterns(corpus);
  expect([types, precision, examples[0], exceptions]).toEqual([
    15,
    14 / 15,
    'alitazoh',
    [{ word: 'alimony', tag: 'N' }],
  ]);
});

it('puts no near copy in the place of a rejected pattern', () => {
  const corpus = corpusOf((stem) => `ali${stem}/V ${stem}ness/N ${stem}/A`);
  expect(summary(learnPatterns(corpus, ({ prefix }) => prefix === 'ali'))).toEqual(['-ness N']);
});

it('has none for an empty corpus, or one without letters', () => {
  expect([learnPatterns([]), learnPatterns([tagged('1/N ./P')])]).toEqual([[], []]);
});

it('gives the counts that trying each word against the list gives', () => {
  const word = fc.tuple(
    fc.constantFrom('', 'ku', 'Ma', '𐐨'),
    fc.stringMatching(/^[a-e]{3}$/),
    fc.constantFrom('', 'ni'),
  );
  let checked = 0;
  fc.assert(
    fc.property(
      fc.uniqueArray(word, { minLength: 100, maxLength: 200, selector: (parts) => parts.join('') }),
      (words) => {
        const forms = words.map((parts) => parts.join(''));
        const tags = words.map(([prefix, , suffix], at) => (at % 11 === 0 ? 'X' : suffix || prefix || 'N'));
        const patterns = learnPatterns(forms.map((form, at) => ({ forms: [form], tags: [tags[at]] })));
        for (const pattern of patterns) {
          const reached = tags.filter((_, at) => patterns.find((each) => hasShape(forms[at], each)) === pattern);
          const right = reached.filter((tag) => tag === pattern.tag);
          expect([pattern.types, pattern.precision]).toEqual([reached.length, right.length / reached.length]);
          checked++;
        }
      },
    ),
    { numRuns: 15 },
  );
  expect(checked).toBeGreaterThan(15);
});
