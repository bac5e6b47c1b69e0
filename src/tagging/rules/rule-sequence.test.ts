import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Rule } from '../../rules/rule';
import { rule, tagsOf, toTag, trained } from '../testing/train';

const dictionary = [
  { word: 'agang', tags: ['J'] },
  { word: 'vasi', tags: ['J'] },
  { word: 'avasi', tags: ['N', 'J'] },
  { word: 'tulun', tags: ['N'] },
];
const given = { tagset: { tags: [], noun: 'N' }, resources: { dictionary } };

it.each([
  ['word starts with in', 'inagang in tin', [0, 1]],
  ['word starts with in', 'Inagang Inagang', [0]],
  ['word ends with an', 'kavasian an ant', [0, 1]],
  ['word ends with Σ', 'ΟΣ ΣΟ', [0]],
  ['word has infix in', 'vinasi inagang tin', [0]],
  ['word contains in', 'vinasi inagang tin tan', [0, 1, 2]],
  ['word without prefix in is known', 'inagang inzup', [0]],
  ['word without suffix an is known', 'vasian zupan', [0]],
  ['word with prefix a is known', 'gang zup', [0]],
  ['word with suffix un is known', 'tul zup', [0]],
  ['word is reduplicated', 'rumah-rumah polepole lalaki berlari-lari mana 2020', [0, 1, 2, 3]],
  ['word is capitalised', 'Ébé ébé 𐐀a', [0, 2]],
  ['word starts with in and stem can be J', 'inagang intulun inzup', [0]],
  ['word has infix in and stem can be J', 'vinasi tinulun', [0]],
  ['word starts with k and word ends with an and stem can be J', 'kavasian ktulunan avasian', [0]],
  ['word is unknown', 'agang zup', [1]],
  ['previous word is aiso', 'Aiso vasi aiso agang tulun', [1, 3]],
  ['previous tag is edge', 'zup zup', [0]],
  ['next word is edge', 'zup zup', [1]],
  ['tag at +1 or +2 is J', 'zup zup zup vasi', [1, 2]],
  ['word at +5 is vasi', 'zup zup zup zup zup vasi', [0]],
  ['word was seen before i', 'zup i tulun', [0]],
  ['word is zup', 'zup/N zup', [1]],
])('"%s" holds in "%s" at %j', (condition, line, positions) => {
  const tagger = trained('lexicon', [], given);
  const own = rule(`any -> HIT if ${condition}`);
  expect(tagger.tryRule(own, toTag(line), tagger.tag(toTag(line)))).toEqual(positions);
  tagger.setOwnRules([own]);
  expect(tagger.tag(toTag(line)).flatMap((tag, at) => (tag === 'HIT' ? [at] : []))).toEqual(positions);
});

it('changes from any of several tags, and finds all its matches before it changes one', () => {
  const tagger = trained('lexicon', [], given);
  tagger.setOwnRules([rule('J or N -> V if previous tag is N')]);
  expect(tagsOf(tagger, 'zup zup vasi vasi')).toBe('N V V J');
});

it('gives what running each rule over the whole sentence in turn would', () => {
  const tag = fc.constantFrom('N', 'J', 'V');
  const form = fc.constantFrom('agang', 'Agang', 'tulun', 'zup', 'Zup', 'an');
  const offsets = fc.subarray([-4, -2, -1, 0, 1, 3], { minLength: 1, maxLength: 2 });
  const condition = fc.oneof(
    fc.record({ feature: fc.constant('tag' as const), offsets, value: fc.option(tag) }),
    fc.record({ feature: fc.constant('word' as const), offsets, value: fc.option(form) }),
    fc.record({
      feature: fc.constantFrom('prefix' as const, 'suffix' as const, 'contains' as const, 'infix' as const),
      offsets: fc.constant([0]),
      value: fc.constantFrom('a', 'A', 'n', 'z', 'ang'),
    }),
  );
  const anyRule: fc.Arbitrary<Rule> = fc.record({
    from: fc.subarray(['N', 'J', 'V']),
    to: tag,
    conditions: fc.array(condition, { maxLength: 2 }),
    scope: fc.constantFrom('all' as const, 'unknown' as const),
  });
  const check = fc.property(fc.array(anyRule), fc.array(form), (rules, forms) => {
    const tagger = trained('lexicon', [], given);
    const expected = tagger.tag({ forms });
    for (const own of rules) for (const at of tagger.tryRule(own, { forms }, expected)) expected[at] = own.to;
    tagger.setOwnRules(rules);
    expect(tagger.tag({ forms })).toEqual(expected);
  });
  fc.assert(check, { numRuns: 500 });
});
