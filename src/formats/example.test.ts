import { expect, it } from 'vitest';
import { exampleAsHtml, exampleAsLatex, exampleAsText } from './example';

const example = {
  number: '7',
  lines: [
    ['ọ̀rọ̀', '你好', 'New York'],
    ['N', 'INTJ', ''],
  ],
  translation: 'A word.',
  source: 'Tales 3',
};

it('aligns plain text by the width of its letters', () => {
  expect(exampleAsText(example)).toBe('(7) ọ̀rọ̀  你好  New York\n    N    INTJ\n    ‘A word.’ (Tales 3)\n');
});

it('sets a long sentence in blocks, and loses no word', () => {
  const words = Array.from({ length: 40 }, (_, at) => `word${at}`);
  const long = { ...example, lines: [words, words] };
  expect(
    Math.max(
      ...exampleAsText(long)
        .split('\n')
        .map((line) => line.length),
    ),
  ).toBeLessThanOrEqual(76);
  expect(exampleAsHtml(long).match(/(?<=<i>)\w+/g)).toEqual(words);
  expect(exampleAsHtml(long).match(/\(7\)/g)).toHaveLength(1);
});

it('gives gb4e one group for each word, on at most three lines', () => {
  expect(
    exampleAsLatex({ ...example, lines: [...example.lines, ['a', 'b', 'c'], ['', 'x_y', 'z']] }).split('\n'),
  ).toEqual([
    '\\begin{exe}',
    '\\ex',
    '\\glll ọ̀rọ̀ 你好 {New York}\\\\',
    'N INTJ {}\\\\',
    'a {b x\\_y} {c z}\\\\',
    '\\glt ‘A word.’ (Tales 3)',
    '\\end{exe}',
    '',
  ]);
});

it("keeps the user's text as text", () => {
  const hostile = { number: '<b>', lines: [['<script>', '\\input{a}']], translation: '<img src=x> 5% }', source: '' };
  expect(exampleAsHtml(hostile)).not.toMatch(/<(script|img|b)\b/);
  expect(exampleAsLatex(hostile)).toContain('{\\textbackslash{}input\\{a\\}}');
  expect(exampleAsLatex(hostile)).toContain('5\\% \\}');
});

it('runs right to left where the words do', () => {
  expect(exampleAsHtml({ ...example, lines: [['אני', 'קורא']] })).toMatch(/^[^>]*><table dir="rtl"/);
});
