import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { brillNotation } from './brill-notation';
import { ruleKey, type Feature, type Rule } from './rule';
import { PHRASES } from './phrases';
import { parseRules, rulesText, ruleText } from './text';

function ruleOf(line: string): Rule {
  const { rules, problems } = parseRules(line);
  expect(problems).toEqual([]);
  return rules[0];
}

const awkward = fc.constantFrom(
  'any',
  'edge',
  'Unknown',
  'or',
  'if',
  '->',
  '-te',
  'ma-',
  '=ni',
  '#',
  '"',
  '“a”',
  '$&',
  '_',
  'New York',
  'PRP$',
  'é',
  'STAART',
  'S-T-A-R-T',
  '\\u0020',
);
const anyString = fc.oneof(awkward, fc.string({ minLength: 1 }), fc.string({ unit: 'binary', minLength: 1 }));
const anyCondition = fc
  .record({
    feature: fc.constantFrom(...(Object.keys(PHRASES) as Feature[])),
    offsets: fc.oneof(fc.constant([0]), fc.subarray([-3, -2, -1, 0, 1, 2, 3], { minLength: 1 })),
    value: fc.option(anyString),
  })
  .map((each) => (/reduplicated|capitalised/.test(each.feature) ? { ...each, value: '' } : each))
  .map((each) => ({
    ...each,
    value: { casing: 'upper', verbGroup: 'head', shorterThan: '3' }[each.feature] ?? each.value,
  }));
const anyRule = fc.record({
  from: fc.array(anyString, { maxLength: 2 }),
  to: anyString,
  conditions: fc.array(anyCondition, { maxLength: 3 }),
  scope: fc.constantFrom('all' as const, 'unknown' as const),
});

describe('the text form of rules', () => {
  it('says a rule', () => {
    expect(ruleOf('NN or JJ -> VV if word is unknown and word ends with te and tag at -2 or -1 is edge')).toEqual({
      from: ['NN', 'JJ'],
      to: 'VV',
      scope: 'unknown',
      conditions: [
        { feature: 'suffix', offsets: [0], value: 'te' },
        { feature: 'tag', offsets: [-2, -1], value: null },
      ],
    });
  });

  it.each([
    ['NN->VV when the word ends in -te', 'NN -> VV if word ends with te'],
    ['Any tag becomes N if Next word is “New York”', 'any -> N if next word is "New York"'],
    [
      'A → B if word has prefix ko- and word has infix -um- and stem is J',
      'A -> B if word starts with ko and word has infix um and stem can be J',
    ],
    ['A -> B if word contains -tti and word contains ku-', 'A -> B if word ends with tti and word starts with ku'],
    ['A -> B if word ends in –tti and word starts with -ku-', 'A -> B if word ends with tti and word starts with ku'],
    ['A -> B if word is il- and word ends with l-', 'A -> B if word is "il-" and word ends with "l-"'],
    ['# a comment\n\nA -> B if previous word is the', 'A -> B if previous word is the'],
    ['NN VB PREV1OR2TAG MD', 'NN -> VB if tag at -2 or -1 is MD'],
    ['A B WDPREVTAG STAART x', 'A -> B if previous tag is edge and word is x'],
    ['NN ed fdeletesuf 2 VBN x', 'NN -> VBN if word is unknown and word without suffix ed is known'],
  ])('takes %j', (typed, printed) => expect(ruleText(ruleOf(typed))).toBe(printed));

  it.each([
    ['NN VV', /"->"/],
    ['NN -> if word is a', /new tag/],
    ['NN -> VV if word is New York', /found "York"/],
    ['NN -> VV if word is "a', /not closed/],
    ['NN -> VV if word rhymes with a', /found "rhymes"/],
    ['NN -> VV if tag at two is A', /distance/],
    ['NN -> VV if next word is unknown', /word itself/],
    ['NN -> VV if word has casing big', /one of plain, capital/],
    ['NN VV SURROUNDTAG A', /two arguments/],
    ['ed hassuf 3 VBN x', /length/],
  ])('names the fault in %j, and keeps the other lines', (line, message) => {
    const { rules, problems } = parseRules(`A -> B\n${line}\nB -> C`);
    expect(rules).toHaveLength(2);
    expect(problems).toEqual([{ line: 2, message: expect.stringMatching(message) }]);
  });

  it('gives back any rules', () => {
    fc.assert(
      fc.property(fc.array(anyRule), (rules) => {
        expect(parseRules(rulesText(rules))).toEqual({ rules, problems: [] });
      }),
      { numRuns: 500 },
    );
  });
});

describe("Brill's notation", () => {
  it.each([
    'é hassuf 2 N x',
    'S-T-A-R-T goodright N x',
    'N - fchar J x',
    'A PRP$ LBIGRAM New\\u0020York "',
    'A B NEXTWD \\u0053TAART',
  ])('gives back %s', (line) => expect(brillNotation(ruleOf(line))).toBe(line));

  it('takes conditions in either order', () => {
    const rule = ruleOf('A -> B if next tag is D and previous tag is C');
    expect(brillNotation(rule)).toBe('A B SURROUNDTAG C D');
    expect(ruleKey(ruleOf('A B SURROUNDTAG C D'))).toBe(ruleKey(rule));
  });

  it.each([
    'A or B -> C if next tag is D',
    'any -> C if next tag is D',
    'A -> C if word ends with s',
    'A -> C if word is unknown and next tag is D',
    'A -> C if word is unknown and word has infix um',
    'A -> C if word is unknown and word contains um',
  ])('cannot say %s', (line) => expect(brillNotation(ruleOf(line))).toBeUndefined());
});
