import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tagged } from '../testing/notation';
import { agreement } from './agreement';
import { matchSentences } from './matching';

function version(tags: string[]) {
  return [{ forms: tags.map(() => 'word'), tags }];
}

describe('agreement', () => {
  it("gives Cohen's kappa as its definition does", () => {
    const tag = fc.constantFrom('N', 'V', 'A');
    fc.assert(
      fc.property(fc.array(fc.tuple(tag, tag), { minLength: 1 }), (pairs) => {
        const observed = pairs.filter(([first, second]) => first === second).length / pairs.length;
        const byChance =
          pairs.flatMap(([first]) => pairs.filter(([, second]) => first === second)).length / pairs.length ** 2;
        const result = agreement(version(pairs.map((pair) => pair[0])), version(pairs.map((pair) => pair[1])));
        expect(result.agreement).toBe(observed);
        if (byChance === 1) expect(result.kappa).toBeNull();
        else expect(result.kappa).toBeCloseTo((observed - byChance) / (1 - byChance), 10);
      }),
    );
  });

  it('lists disagreements, and leaves out what either side has not tagged', () => {
    const result = agreement(['a/D b/N c/V'].map(tagged), ['x/X', 'a/D b/V c'].map(tagged));
    expect(result).toMatchObject({ tokens: 2, agreed: 1, untagged: 1, onlyInSecond: [0] });
    expect(result.disagreements).toEqual([
      { sentences: { first: 0, second: 1 }, position: 1, form: 'b', firstTag: 'N', secondTag: 'V' },
    ]);
  });

  it('lists a sentence that is split differently, and does not score it', () => {
    const result = agreement([tagged("do/V n't/R go/V")], [tagged('don’t/V go/V')]);
    expect(result).toMatchObject({
      differentTokens: [{ first: 0, second: 0 }],
      tokens: 0,
      agreement: null,
      kappa: null,
    });
  });
});

describe('matchSentences', () => {
  const withId = (id: string, line: string) => ({ id, ...tagged(line) });

  it('goes by id before words', () => {
    const matching = matchSentences(
      [withId('a', 'yes'), withId('b', 'yes'), withId('c', 'so')],
      [withId('b', 'yes'), withId('a', 'yes'), withId('c', 'so be it')],
    );
    expect(matching.matched).toEqual([
      { first: 0, second: 1 },
      { first: 1, second: 0 },
    ]);
    expect(matching.differentTokens).toEqual([{ first: 2, second: 2 }]);
  });

  it('pairs copies in their order', () => {
    const matching = matchSentences(['yes', 'yes', 'yes'].map(tagged), ['no', 'yes', 'yes'].map(tagged));
    expect(matching.matched).toEqual([
      { first: 0, second: 1 },
      { first: 1, second: 2 },
    ]);
    expect(matching).toMatchObject({ onlyInFirst: [2], onlyInSecond: [0] });
  });
});
