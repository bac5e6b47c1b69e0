import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tagged } from '../testing/notation';
import { learnWordClasses } from './classes/learn';
import { toTag, trained } from './testing/train';

const token = fc.tuple(fc.constantFrom('ka', 'Ka', 'kas', 'mus', 'mu', '.'), fc.constantFrom('A', 'B', 'C'));
const lines = fc.array(
  fc.array(token, { minLength: 1 }).map((tokens) => tokens.map((pair) => pair.join('/')).join(' ')),
);
const given = {
  classes: learnWordClasses(
    ['ka mu zus ka . mus', 'kas zus mu kas mus .'].map((line) => line.split(' ')),
    'dotted',
  ),
  tagset: { tags: ['A', 'B', 'C'].map((name) => ({ name })) },
  resources: {
    affixes: ['', 's'].map((suffix) => ({
      paradigm: 'p',
      prefix: '',
      suffix,
      replacement: '',
      tag: 'A',
      features: '',
    })),
  },
};

it('is left by unlearning just as if the sentences had never been counted', () => {
  const check = fc.property(lines, lines, (kept, withdrawn) => {
    const tagger = trained('hmm', [...withdrawn, ...kept], given);
    for (const line of withdrawn) tagger.unlearn(tagged(line));
    const [actual, expected] = [tagger, trained('hmm', kept, given)].map((each) =>
      each.suggest(toTag('Ka kas zus mu .')).map(({ confidence }) => confidence),
    );
    expect(actual).toEqual(expected.map((confidence) => expect.closeTo(confidence, 8)));
  });
  fc.assert(check);
});
