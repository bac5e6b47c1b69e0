import { expect, it } from 'vitest';
import type { Inline, TextDocument } from './document';
import { writeHtmlDocument } from './write-html';
import { writeLatexDocument } from './write-latex';

function everywhere(text: string): TextDocument {
  const quotation = { before: text, marked: text, after: text, direction: 'ltr' as const };
  const all: Inline[] = [text, { word: text }, { tag: text }, { quotation }];
  return {
    title: text,
    blocks: [
      { kind: 'heading', text: all },
      { kind: 'list', items: [all] },
      { kind: 'table', columns: [{ title: text, width: 1 }], rows: [[all]] },
    ],
  };
}

const latexOf = (...text: Inline[]) => writeLatexDocument({ title: 'T', blocks: [{ kind: 'paragraph', text }] });

it('keeps users’ text as text in HTML', () => {
  const html = writeHtmlDocument(everywhere('<img src="x">'));
  expect(html).not.toContain('<img');
  expect(html.match(/&#60;img src=&#34;x&#34;&#62;/g)).toHaveLength(21);
});

it('keeps users’ text as text in LaTeX', () => {
  const latex = writeLatexDocument(everywhere('\\input{x}%\n\n&'));
  expect(latex).not.toContain('\\input');
  expect(latex.split('\\textbackslash{}input\\{x\\}\\% \\&')).toHaveLength(21);
  expect(latexOf('a--b')).toContain('a-\\kern0pt -b');
});

it('gives each script that occurs a font, and no other', () => {
  const latex = latexOf('ọ̀rọ̀ ', { word: 'घर में' });
  expect(latex).toContain('ọ̀rọ̀ \\word{{\\upshape\\fontDevanagari घर में}}');
  expect(new Set(latex.match(/(?<=newfontfamily\\font)\w+/g))).toEqual(new Set(['Devanagari']));
});

it('sets right-to-left words from the right, and the figures among them from the left', () => {
  const hebrew = (text) => `{\\upshape\\fontHebrew ${text}}`;
  expect(latexOf('ends in \u2068-ים\u2069')).toContain(`ends in \\rtl{-${hebrew('ים')}}`);
  const quotation = { before: 'יש 12 ', marked: 'בתים', after: ')', direction: 'rtl' as const };
  expect(latexOf({ quotation })).toContain(`\\rtl{${hebrew('יש')} \\ltr{12} \\textbf{${hebrew('בתים')}}(}`);
});
