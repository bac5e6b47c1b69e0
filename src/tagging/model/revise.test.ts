import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tagged } from '../../testing/notation';
import { METHOD_NAMES } from '../methods/labels';
import { tagsOf, toTag, TOY_CORPUS, trained } from '../testing/train';
import { loadTagger } from '../train';

const SIZE = trained('hmm', TOY_CORPUS).tokenCount;

describe.each(METHOD_NAMES)('%s', (method) => {
  it('learns the checked words of a sentence, and none of its own guesses', () => {
    const tagger = loadTagger(trained(method, TOY_CORPUS, { partial: ['the zuped/Q vim ends'] }).save());
    expect([tagger.tokenCount, tagger.counts('zuped'), tagger.counts('vim')]).toEqual([
      SIZE + 1,
      [{ tag: 'Q', count: 1 }],
      [],
    ]);
    expect(tagger.suggest(toTag('vim'))[0].isNew).toBe(true);
  });

  it('learns one checked word at once, and takes it back', () => {
    const tagger = trained(method, TOY_CORPUS);
    const [before, after] = ['the/D vim zuped .', 'the/D vim zuped/T .'].map(tagged);
    const guessed = tagsOf(tagger, 'a bim zuped .');
    tagger.learn(before);
    tagger.revise(before, after);
    expect([tagger.tokenCount, tagsOf(tagger, 'a bim zuped .')]).toEqual([SIZE + 2, 'D N T P']);
    tagger.revise(after, before);
    expect([tagger.tokenCount, tagsOf(tagger, 'a bim zuped .')]).toEqual([SIZE + 1, guessed]);
  });
});

it('has the same counts after any revisions as if it had been trained on their result', () => {
  const forms = ['a', 'b', 'a', 'c'];
  const lineOf = (tags) => forms.map((form, at) => (tags[at] ? `${form}/${tags[at]}` : form)).join(' ');
  const version = fc.array(fc.constantFrom('', 'D', 'N', 'V'), { minLength: 4, maxLength: 4 }).map(lineOf);
  const stateOf = (tagger) => [
    forms.map((form) => tagger.counts(form)),
    tagger.suggest(toTag('the x y')).map(({ confidence }) => confidence.toFixed(9)),
  ];
  const check = fc.property(fc.array(version, { minLength: 2, maxLength: 5 }), (lines) => {
    const tagger = trained('hmm', TOY_CORPUS, { partial: [lines[0]] });
    lines.slice(1).forEach((line, at) => tagger.revise(tagged(lines[at]), tagged(line)));
    expect(stateOf(tagger)).toEqual(stateOf(trained('hmm', TOY_CORPUS, { partial: lines.slice(-1) })));
  });
  fc.assert(check, { numRuns: 20 });
});

it('refuses a revision that changes the words', () => {
  expect(() => trained('hmm', []).revise(tagged('a/N'), tagged('b/N'))).toThrow('not its words');
});

describe('the CRF of blend', () => {
  // Only the word before tells the tags apart, which neither counts nor tag trigrams can see.
  const lines = (mark) => Array.from({ length: 60 }, () => [`up${mark} bat/N`, `on${mark} bat/V`]).flat();
  const NO_RULES = { templateGroups: [] };
  const expectLearned = (tagger) => {
    const last = ['up bat', 'on bat'].map((line) => tagger.suggest(toTag(line))[1]);
    expect(last.map(({ tag, confidence }) => [tag, confidence > 0.6])).toEqual([
      ['N', true],
      ['V', true],
    ]);
  };

  it.each([
    ['whole sentences', () => trained('blend', lines('/A'), { settings: NO_RULES })],
    ['checked words', () => trained('blend', ['up/A on/A'], { partial: lines(''), settings: NO_RULES })],
  ])('is trained on %s', (_, train) => expectLearned(train()));

  it('is taught out of the tags that are taken back', () => {
    const tagger = trained('blend', ['so/A ka/N', 'so/A mi/N', 'so/A tu/N', 'so/A ro/V']);
    const suggested = () => tagger.suggest(toTag('so zep'))[1];
    const before = suggested();
    tagger.learn(tagged('so/A zep/V'));
    tagger.unlearn(tagged('so/A zep/V'));
    expect([before.tag, suggested().tag]).toEqual(['N', 'N']);
    expect(suggested().confidence).toBeGreaterThan(before.confidence - 0.1);
  });

  it.each([
    ['approvals', '/A'],
    ['checked words', ''],
  ])('learns online from %s', (_, mark) => {
    const tagger = trained('blend', ['up/A on/A']);
    for (const line of lines(mark)) tagger.learn(tagged(line));
    expectLearned(tagger);
  });
});
