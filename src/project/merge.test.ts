import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sentence } from '../testing/notation';
import { compareText } from './merge';
import { newText } from './new-text';
import { byOrder, orderKey } from './stored-sentence';

const base = newText(
  { id: 'text', name: 'text', role: 'training', order: 0 },
  ['a dog', 'it runs', 'cats sleep', 'we eat'].map(sentence),
).sentences;
const changed = (list, at, line) => list.with(at, { ...list[at], ...sentence(line) });
const compare = (sentences, ...versions) => compareText(sentences && { value: sentences, wasOurs: true }, ...versions);
const kinds = (...versions) => compare(...versions).map(({ kind }) => kind);
const forms = (list) => list.flatMap(({ tokens }) => tokens.map(({ form }) => form));

function split(list, at, side) {
  const whole = list[at];
  if (whole.tokens.length < 2) return list;
  const parts = [whole.tokens.slice(0, 1), whole.tokens.slice(1)].map((tokens, part) => ({
    ...whole,
    tokens,
    id: whole.id + side + part,
    order: orderKey(whole.order, part, 2),
  }));
  return list.toSpliced(at, 1, ...parts);
}

function join(list, at, side) {
  const [first, second] = list.slice(at);
  return second
    ? list.toSpliced(at, 2, { ...first, id: first.id + side, tokens: [...first.tokens, ...second.tokens] })
    : list;
}

describe('comparing a colleague’s version', () => {
  it('takes what only they changed, keeps what only we did, and asks about the rest', () => {
    const mine = changed(changed(base, 0, 'a/D dog/N'), 2, 'cats/N sleep/V');
    const theirs = changed(changed(base, 1, 'it/P runs/V'), 2, 'cats/N sleep/N');
    expect(kinds(base, mine, theirs)).toEqual(['theirs', 'both']);
  });

  it('sees no difference when both made the same change', () => {
    const mine = changed(base, 0, 'a/D dog/N');
    expect(
      kinds(
        base,
        mine,
        mine.map((each) => ({ ...each, approval: { by: 'B', at: 1 } })),
      ),
    ).toEqual([]);
  });

  it('shows a split even when only they made it', () => {
    expect(compare(base, base, split(base, 1, 't'))).toMatchObject([{ kind: 'words', isMineUntouched: true }]);
  });

  it('without knowing what was sent, asks about any sentence that both have begun', () => {
    const mine = changed(changed(base, 0, 'a/N dog'), 1, 'it/P runs/V');
    const theirs = changed(changed(base, 0, 'a/D dog/N'), 2, 'cats/N sleep/V');
    expect(kinds(undefined, mine, theirs)).toEqual(['both', 'theirs']);
  });

  it('takes work that was done before the text was passed on, which this project never had', () => {
    const passedOn = changed(changed(base, 0, 'a/D dog/N'), 1, 'it/P runs/V');
    const differences = compareText({ value: passedOn, wasOurs: false }, changed(base, 1, 'it/N runs/V'), passedOn);
    expect(differences.map(({ kind }) => kind)).toEqual(['theirs', 'both']);
  });

  it('keeps both sides’ notes and flags, whichever tags are kept', () => {
    const remarked = (list, remarks) => list.with(0, { ...list[0], ...remarks });
    const mine = remarked(base, { note: 'ours', flagged: true });
    const tagged = changed(base, 0, 'a/D dog/N');
    expect(compare(base, mine, remarked(tagged, { note: 'yours' }))).toMatchObject([
      { kind: 'theirs', theirs: [{ approved: true, note: 'ours | yours', flagged: true }] },
    ]);
    expect(compare(base, tagged, mine)).toMatchObject([{ kind: 'theirs', theirs: [{ approved: true, note: 'ours' }] }]);
    expect(compare(mine, mine, base)).toMatchObject([{ theirs: [{ note: undefined, flagged: undefined }] }]);
  });

  it('never loses or doubles a word, whatever was split or joined and whichever side is kept', () => {
    const edits = fc.array(fc.tuple(fc.constantFrom(split, join), fc.nat()), { maxLength: 4 });
    const edited = (steps, side) => steps.reduce((list, [edit, at]) => edit(list, at % list.length, side), base);
    fc.assert(
      fc.property(edits, edits, fc.infiniteStream(fc.boolean()), (ours, yours, choices) => {
        const mine = edited(ours, 'm');
        const taken = compare(base, mine, edited(yours, 't')).filter(() => choices.next().value);
        const dropped = taken.flatMap((difference) => difference.mine);
        const merged = [
          ...mine.filter((each) => !dropped.includes(each)),
          ...taken.flatMap((difference) => difference.theirs),
        ];
        expect(forms(merged.sort(byOrder))).toEqual(forms(base));
      }),
      { numRuns: 2000 },
    );
  });
});
