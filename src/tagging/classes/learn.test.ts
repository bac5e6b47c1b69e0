import { describe, expect, it } from 'vitest';
import { tagged } from '../../testing/notation';
import { classesInModel } from '../model/classes-section';
import { toTag, trained } from '../testing/train';
import { loadTagger } from '../train';
import { learnWordClasses } from './learn';
import { Field, ROW_BYTES } from './word-classes';

// Nouns and verbs are spelled alike, and only their neighbours tell them apart.
const WORDS = [...'bdfgklmn'].flatMap((first) => [...'aeiou'].map((vowel) => `${first}${vowel}r`));
const [NOUNS, VERBS] = [0, 1].map((half) => WORDS.filter((_, at) => at % 2 === half));
const LINES = NOUNS.flatMap((noun, at) => [
  `the ${noun} fell`,
  `a ${noun} broke`,
  `we ${VERBS[at]} it`,
  `to ${VERBS[at]} them`,
]);
const TEXT = LINES.map((line) => line.split(' '));
const GOAL = [0, 1, 2, 3, 4, 5].flatMap((at) => [`so/A ${NOUNS[at]}/N`, `so/A ${VERBS[at]}/V`]);

it('never puts a noun and a verb in one class', () => {
  const { words, rows } = learnWordClasses(TEXT, 'dotted');
  for (const division of [0, 1, 2]) {
    const classOf = (word) => rows[words.indexOf(word) * ROW_BYTES + Field.classes + division];
    expect(NOUNS.map(classOf).filter((each) => VERBS.map(classOf).includes(each))).toEqual([]);
  }
});

it('leaves out the words used once, and copes with no words or one', () => {
  expect(learnWordClasses([['a', 'b', 'A', '12', '34']], 'dotted').words).toEqual(['00', 'a']);
  expect(learnWordClasses([], 'dotted').words).toEqual([]);
  expect(trained('blend', ['a/N'], { untagged: ['a a'] }).suggest(toTag('a b'))[0].confidence).toBeGreaterThan(0.5);
});

it('is the same for the sentences in any order, and is made again only when the words change', () => {
  const classes = learnWordClasses(TEXT, 'dotted');
  expect(learnWordClasses(TEXT.toReversed(), 'dotted')).toEqual(classes);
  expect(learnWordClasses(TEXT.toReversed(), 'dotted', classes)).toBe(classes);
  expect(learnWordClasses(TEXT.with(0, TEXT[0].toReversed()), 'dotted', classes).rows).not.toEqual(classes.rows);
});

it('is found in a model file, whichever sentences are approved', () => {
  const kept = classesInModel(trained('hmm', ['the/D bar/N fell/V'], { untagged: LINES.slice(1) }).save());
  expect(kept).toEqual(learnWordClasses(TEXT, 'dotted'));
  expect([classesInModel(trained('hmm', GOAL).save()), classesInModel(new Uint8Array(40))]).toEqual([
    undefined,
    undefined,
  ]);
});

describe.each(['hmm', 'blend'] as const)('%s', (method) => {
  const newWords = [...NOUNS.slice(6), ...VERBS.slice(6)];
  const tagsBy = (tagger) => newWords.map((word) => tagger.tag({ forms: ['so', word] })[1]).join('');
  const RIGHT = 'N'.repeat(14) + 'V'.repeat(14);

  it('tags new words by the company that they keep in the untagged text', () => {
    expect(tagsBy(trained(method, GOAL))).not.toBe(RIGHT);
    expect(tagsBy(loadTagger(trained(method, GOAL, { untagged: LINES }).save()))).toBe(RIGHT);
  });

  it('does so after learning online too', () => {
    const tagger = trained(method, [], { untagged: [...LINES, ...LINES] });
    for (const line of GOAL) tagger.learn(tagged(line));
    expect(tagsBy(tagger)).toBe(RIGHT);
  });
});

it('teaches the CRF the class of a neighbour that it has never seen tagged', () => {
  const goal = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((at) =>
    new Array(4).fill([`${NOUNS[at]}/A so/P`, `${VERBS[at]}/A so/Q`]).flat(),
  );
  const tagger = trained('blend', goal, {
    untagged: [...LINES, ...new Array(4).fill(WORDS.slice(20).map((word) => `${word} so`)).flat()],
  });
  const after = (words) =>
    words
      .slice(10)
      .map((word) => tagger.tag({ forms: [word, 'so'] })[1])
      .join('');
  expect([after(NOUNS), after(VERBS)]).toEqual(['P'.repeat(10), 'Q'.repeat(10)]);
});
