import { InputError } from '../../corpus/problem';
import type { Format } from '../format';
import { hasListCells } from './shapes';

const STRING = String.raw`[ub]?(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`;
const VARIABLE = /^\s*\w+ *= *(?=[[(])/;
const START = new RegExp(
  String.raw`^\s*(?:(?:[[(]\s*)+${STRING}\s*(?:,\s*${STRING}\s*[,)\]]|\](?:\n|$))|(?:\[\s*)*\{\s*'[^'\n]*'\s*:)`,
);

/** What NLTK and spaCy users get from `print`: lists of `('word', 'TAG')`. */
export const python: Format = {
  name: 'python',
  label: 'Printed Python lists',
  extensions: ['txt'],
  detect: ({ text, lines }) =>
    !hasListCells(lines) && START.test(text.slice(0, 1_000).replace(VARIABLE, '')) ? 'certain' : undefined,
  async read(text, options) {
    const [{ parseLiterals }, { readNestedValues }] = await Promise.all([
      import('./literals'),
      import('../rows/nested-values'),
    ]);
    const values = parseLiterals(text.replace(VARIABLE, ''));
    const corpus = readNestedValues(values, options);
    if (corpus) return corpus;
    throw new InputError('This is a printed Python value, but no words with tags were found in it.');
  },
};
