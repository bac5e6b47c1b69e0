import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Substrings } from './substrings';
import { TagCounts } from './tag-counts';

it('counts tags as a map would, while rows grow and move', () => {
  const check = fc.property(
    fc.array(fc.tuple(fc.nat(3), fc.nat(20), fc.nat(4)), { maxLength: 150, size: 'max' }),
    (steps) => {
      const counts = new TagCounts();
      const expected = [0, 1, 2, 3].map(() => new Map());
      for (const [row, tag, amount] of steps) {
        const before = expected[row].get(tag) ?? 0;
        const change = amount === 0 && before > 0 ? -before : amount + 1;
        expected[row].set(tag, before + change);
        expect(counts.add(row * 40, tag, change)).toBe(before + change);
      }
      expected.forEach((map, row) => {
        const kept = new Map([...map].filter(([, count]) => count > 0));
        expect(new Map(counts.entries(row * 40).map(({ tag, count }) => [tag, count]))).toEqual(kept);
        expect(counts.variety(row * 40)).toBe(kept.size);
      });
    },
  );
  fc.assert(check);
});

it('numbers pieces of text as a list of distinct strings would', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\0', 'é', '𐐀'), maxLength: 4 });
  const check = fc.property(fc.array(text, { size: 'medium' }), text, text, (texts, head, tail) => {
    const pieces = new Substrings(1);
    const distinct = [...new Set(texts)];
    expect(texts.map((each) => pieces.intern(`<${each}>`, 1, each.length + 1))).toEqual(
      texts.map((each) => distinct.indexOf(each)),
    );
    expect(distinct.map((_, id) => pieces.name(id))).toEqual(distinct);
    expect(pieces.findJoined(head, tail)).toBe(distinct.indexOf(head + tail));
  });
  fc.assert(check);
});
