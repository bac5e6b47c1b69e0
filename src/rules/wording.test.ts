import { expect, it } from 'vitest';
import { parseRules } from './text';
import { ruleInWords } from './wording';

const tagset = {
  tags: [
    { name: 'NN', description: 'noun' },
    { name: 'VV', description: 'verb' },
    { name: 'P1', description: 'particle' },
    { name: 'P2', description: 'particle' },
  ],
};

it.each([
  ['NN -> VV if word ends with te', 'noun becomes verb when the word ends in -te'],
  ['JJ or NN -> P1 if previous word is i', 'JJ or noun becomes particle (P1) when the previous word is “i”'],
  [
    'any -> NN if word is unknown and word starts with k and stem can be VV',
    'any tag becomes noun when the word starts with k- and has a stem that can be verb (new words only)',
  ],
  ['NN VV PREV1OR2TAG JJ', 'noun becomes verb when one of the previous two words is tagged JJ'],
  [
    'NN VV SURROUNDTAG STAART NN',
    'noun becomes verb when the word is first in the sentence and the next word is tagged noun',
  ],
  ['NN VV NEXT2TAG STAART', 'noun becomes verb when the word is among the last two in the sentence'],
  ['NN VV PREV2WD to', 'noun becomes verb when the word two before is “to”'],
  ['NN -> VV if next word is את', 'noun becomes verb when the next word is “\u2068את\u2069”'],
])('%s', (text, wording) => {
  expect(ruleInWords(parseRules(text).rules[0], tagset)).toBe(wording);
});
