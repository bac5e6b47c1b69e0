import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toTagged } from '../../corpus/sentence';
import { sentence } from '../../testing/notation';
import { TOY_CORPUS, trained } from '../testing/train';
import { errorsLeft } from './gain';
import { ReviewQueue } from './queue';
import { plainSource } from './suggestions';

function session(lines: string[], tagger = trained('blend', TOY_CORPUS)) {
  const sentences = lines.map(sentence);
  const source = { ...plainSource(tagger), tagged: 0 };
  const { suggest } = source;
  source.suggest = (each) => ((source.tagged += each.tokens.length), suggest(each));
  const queue = new ReviewQueue(sentences, source);
  queue.refresh();
  const wordAt = (place) => sentences[place.sentence].tokens[place.position].form;
  /** With no tag, it takes the answer back. */
  const answer = (place, tag?: string) => {
    const before = sentences[place.sentence];
    const token = { form: wordAt(place), after: ' ', ...(tag && { tag, origin: 'linguist' as const }) };
    const after = (sentences[place.sentence] = { ...before, tokens: before.tokens.with(place.position, token) });
    tagger.revise(toTagged(before), toTagged(after));
    queue.update(new Map([[place.sentence, after]]));
  };
  return { queue, sentences, source, wordAt, answer };
}

it('goes down the frequency list from nothing', () => {
  const lines = ['c a b a', 'A d b a', 'b c a'];
  const all = session(lines, trained('blend', []));
  expect(all.queue.batch(4).map((place) => all.wordAt(place).toLowerCase())).toEqual(['a', 'b', 'c', 'd']);
  const { queue, wordAt, answer } = session(lines, trained('blend', []));
  const asked = ['N', 'V', 'D', 'P'].map((tag) => {
    const question = queue.next();
    answer(question, tag);
    return wordAt(question).toLowerCase();
  });
  expect(asked).toEqual(['a', 'b', 'c', 'd']);
});

it('asks about a frequent new word before a rare one, and about known words last', () => {
  const { queue, wordAt } = session(['the walk ends vum .', ...new Array(6).fill('the walk ends wix .')]);
  expect(queue.next()).toMatchObject({ position: 3, otherUses: 5, suggestion: { isNew: true } });
  const asked = queue.batch(99).map(wordAt);
  expect(asked).toHaveLength(35);
  expect(asked.slice(0, 2)).toEqual(['wix', 'vum']);
});

it('expects fewer errors after an answer, and as many again once it is undone', () => {
  const { queue, answer, wordAt } = session(new Array(40).fill('the walk ends wix .'), trained('hmm', TOY_CORPUS));
  const [before, question] = [queue.totals(), queue.next()];
  answer(question, 'N');
  expect(queue.totals().unchecked).toBe(199);
  expect(queue.totals().expectedErrors).toBeLessThan(before.expectedErrors - 2);
  answer(question);
  queue.refresh();
  expect(queue.totals()).toEqual({
    words: 200,
    unchecked: 200,
    expectedErrors: expect.closeTo(before.expectedErrors, 3),
  });
  expect(wordAt(queue.next())).toBe('wix');
});

it('marks the uses that are expected to differ, and leaves out the checked ones', () => {
  const { queue } = session(['the walk ends', 'wants to walk', 'the walk/N ends', 'The Walk ends']);
  const uses = queue.otherUses({ sentence: 0, position: 1 }, 0, 10);
  expect(uses.map((use) => [use.sentence, use.suggestion.tag, use.differs])).toEqual([
    [1, 'V', true],
    [3, 'N', false],
  ]);
  expect(queue.otherUses({ sentence: 0, position: 1 }, 1, 2)).toEqual(uses.slice(1));
});

it('asks first about a draft that the tagger disbelieves', () => {
  const line = sentence('the walk ends .');
  line.tokens[2] = { ...line.tokens[2], tag: 'D', origin: 'draft' };
  const queue = new ReviewQueue([line], plainSource(trained('blend', TOY_CORPUS)));
  const { position, suggestion } = queue.next();
  expect([position, suggestion.tag, suggestion.alternatives[0].tag]).toEqual([2, 'D', 'V']);
});

it('leaves out a skipped form until it is put back', () => {
  const { queue } = session(['the/D wix', 'wix ends/V']);
  queue.skip(queue.next());
  expect([queue.next(), queue.batch(5)]).toEqual([undefined, []]);
  queue.unskip();
  expect(queue.batch(5)).toHaveLength(2);
});

it('takes a relearned tagger’s scores in steps', () => {
  const { queue } = session(new Array(10).fill('the wix ends'), trained('hmm', []));
  const before = queue.totals().expectedErrors;
  queue.setSource(plainSource(trained('hmm', [...TOY_CORPUS, 'the/D wix/N'])));
  expect([queue.refresh(15), queue.refresh(15)]).toEqual([0.5, 1]);
  expect(queue.totals().expectedErrors).toBeLessThan(before / 3);
});

it('tags only a little of a large corpus between two questions', () => {
  const lines = Array.from({ length: 3000 }, (_, index) => `the w${index % 50} wix w${index % 7} .`);
  const { queue, source, answer } = session(lines);
  source.tagged = 0;
  answer(queue.next(), 'N');
  queue.next();
  expect(source.tagged).toBeLessThan(1200);
});

it('asks about each unchecked word once, and expects about the sum of the tagger’s doubts', () => {
  const word = fc.constantFrom('the', 'walk', 'wix', 'Wix', 'vum', 'the/D', 'vum/N');
  const lines = fc.array(
    fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => words.join(' ')),
    { maxLength: 5 },
  );
  const check = fc.property(lines, (text) => {
    const { queue, sentences, source, answer } = session(text, trained('hmm', TOY_CORPUS));
    for (let left = sentences.flatMap(({ tokens }) => tokens).filter(({ tag }) => !tag).length; left > 0; left--) {
      const question = queue.next();
      expect(sentences[question.sentence].tokens[question.position].tag).toBeUndefined();
      answer(question, 'N');
      queue.refresh();
      const doubt = sentences.flatMap(source.suggest).reduce((sum, { confidence }) => sum + 1 - confidence, 0);
      const { unchecked, expectedErrors } = queue.totals();
      expect([unchecked, Math.abs(expectedErrors - doubt) <= 0.005 * unchecked]).toEqual([left - 1, true]);
    }
    expect(queue.next()).toBeUndefined();
  });
  fc.assert(check, { numRuns: 30 });
});

it('drops the allowance for a small corpus as checked words come to be most of it', () => {
  const tagger = { tokenCount: 9500, confidenceScale: 0.9 };
  const left = (checkedSingly) => errorsLeft({ unchecked: 1000, doubt: 190, checkedSingly }, tagger);
  expect([left(0), left(10_000)]).toEqual([190, expect.closeTo(100)]);
});

it('refuses a sentence whose words have changed', () => {
  expect(() => session(['a b']).queue.update(new Map([[0, sentence('a c')]]))).toThrow('needs a new queue');
});
