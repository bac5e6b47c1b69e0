import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { notated } from '../../testing/files';
import { readCorpus } from '../read';
import type { ReadResult } from '../types';

function read(body: string, others: Record<string, string> = {}): Promise<ReadResult> {
  const parts = { document: `<w:document xmlns:w="w"><w:body>${body}</w:body></w:document>`, ...others };
  const files = Object.entries(parts).map(([name, xml]) => [`word/${name}.xml`, strToU8(xml)]);
  return readCorpus({ name: 'a.docx', bytes: zipSync(Object.fromEntries(files)) });
}

const r = (content: string, properties = ''): string => `<w:r><w:rPr>${properties}</w:rPr>${content}</w:r>`;
const t = (text: string, properties = ''): string => r(`<w:t>${text}</w:t>`, properties);
const p = (...content: string[]): string => `<w:p>${content.join('')}</w:p>`;
const mark = (properties: string): string => `<w:pPr><w:rPr>${properties}</w:rPr></w:pPr>`;
const sym = (font: string, code: string): string => r(`<w:sym w:font="${font}" w:char="${code}"/>`);
const row = (...cells: string[]): string => `<w:tr>${cells.map((cell) => `<w:tc>${cell}</w:tc>`).join('')}</w:tr>`;
const box = (text: string): string => `<w:txbxContent>${p(t(text))}</w:txbxContent>`;
const either = (choice: string, fallback: string): string =>
  r(
    `<mc:AlternateContent><mc:Choice>${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`,
  );
const fieldMark = (type: string): string => r(`<w:fldChar w:fldCharType="${type}"/>`);
const code = (text: string): string => r(`<w:instrText>${text}</w:instrText>`);
const field = (instruction: string, result?: string): string =>
  fieldMark('begin') + instruction + (result ? fieldMark('separate') + result : '') + fieldMark('end');

describe('a Word document', () => {
  it.each([
    [
      'paragraphs and line breaks',
      p(t('A title')) + p(t('On'), t('e'), r('<w:br/>'), t('&#x1E900; &amp; so.')),
      ['A title', 'One 𞤀 & so .'],
    ],
    [
      'inserted symbols',
      p(
        t('ka'),
        sym('Symbol', 'F067'),
        sym('Times New Roman', '014B'),
        sym('Symbol', '0071'),
        sym('Wingdings', 'F0FC'),
      ),
      ['kaγŋθ ✓'],
    ],
    [
      'letters typed in Symbol',
      p(t('a'), t('b\uF064', '<w:rFonts w:ascii="Symbol"/>'), field(code('SYMBOL 101 \\f "Symbol"'))),
      ['aβδε'],
    ],
    [
      'an emoji, once',
      p(t('hi '), either('<w16se:symEx w16se:font="Segoe UI Emoji" w16se:char="1F60A"/>', '<w:t>😊</w:t>')),
      ['hi 😊'],
    ],
    ['the fallback of an unknown choice', p(t('hi '), either('<x:new/>', '<w:t>😊</w:t>')), ['hi 😊']],
    [
      'tabs and hyphens',
      p(t('ka'), r('<w:ptab/>'), t('mi'), r('<w:noBreakHyphen/>'), t('s'), r('<w:softHyphen/>'), t('o.')),
      ['ka mi-so .'],
    ],
    [
      'a text box after its paragraph',
      p(t('We went '), either(box('A note'), box('A note')), t('home.')) + p(t('End.')),
      ['We went home .', 'A note', 'End .'],
    ],
    [
      'tracked changes as accepted',
      p(mark('<w:del/>'), t('We we'), `<w:del>${t('re')}</w:del>`) +
        p(mark('<w:moveFrom/>'), `<w:moveFrom>${t('far')}</w:moveFrom>`) +
        p(`<w:ins>${t('nt')}</w:ins><w:moveTo>${t(' far.')}</w:moveTo>`) +
        `<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>${p(t('gone'))}</w:tc></w:tr></w:tbl>`,
      ['We went far .'],
    ],
    [
      'the results of fields',
      p(
        t('See '),
        field(code('IF ') + field(code('PAGE'), t('9')), t('this')),
        `<w:fldSimple w:instr="REF a">${t(' page.')}</w:fldSimple>`,
      ),
      ['See this page .'],
    ],
    [
      'a dropped capital',
      p('<w:pPr><w:framePr w:dropCap="drop"/></w:pPr>', t('O')) + p(t('nce more.')),
      ['Once more .'],
    ],
    [
      'no mark of a note',
      p(t('Rain'), r('<w:footnoteReference w:customMarkFollows="1"/><w:t>a</w:t>'), t(' fell.')),
      ['Rain fell .'],
    ],
    [
      'prose in a table',
      `<w:tbl>${row(p(t('The long title of it')) + p(t('We went home, and slept.')))}</w:tbl>`,
      ['The long title of it', 'We went home , and slept .'],
    ],
    ['a tagged corpus', p(t('a/N b/V')), ['a/N b/V']],
    ['a table of tags', `<w:tbl>${row(p(t('a')), p(t('N')))}${row(p(t('b')), p(t('V')))}</w:tbl>`, ['a/N b/V']],
  ])('gives %s', async (_, body, expected) => {
    const { sentences, problems } = await read(body);
    expect(notated(sentences)).toEqual(expected);
    expect(problems).toEqual([]);
  });

  it('names whatever holds text and is skipped', async () => {
    const { sentences, problems } = await read(
      p(
        t('Rain '),
        t('secret ', '<w:rStyle w:val="Aside"/>'),
        t('fell ', '<w:rStyle w:val="Aside"/><w:vanish w:val="0"/>'),
        r(`<w:ruby><w:rt>${t('guide')}</w:rt><w:rubyBase>${t('here')}</w:rubyBase></w:ruby>`),
        r('<w:object><o:OLEObject/></w:object><w:drawing><dgm:relIds/></w:drawing>'),
        field(code('EQ \\o(a,b)')),
      ) + '<w:altChunk/>',
      {
        styles:
          '<w:styles><w:style w:styleId="Aside"><w:basedOn w:val="Off"/></w:style><w:style w:styleId="Off"><w:rPr><w:vanish/></w:rPr></w:style></w:styles>',
        footnotes: `<w:footnotes><w:footnote w:type="continuationNotice">${p(t('more'))}</w:footnote><w:footnote>${p(t('A loan.'))}</w:footnote></w:footnotes>`,
        comments: `<w:comments><w:comment>${p(t('Sure?'))}</w:comment></w:comments>`,
        header1: `<w:hdr>${p(t('Tales'))}</w:hdr>`,
        footer1: `<w:ftr>${p(t('3'))}</w:ftr>`,
      },
    );
    expect(notated(sentences)).toEqual(['Rain fell here']);
    const named = [
      'hidden text',
      'phonetic guides',
      'embedded objects',
      'diagrams',
      'fields',
      'inserted files',
      '1 footnote, such as "A loan."',
      '1 comment',
      '1 page header',
    ];
    expect(problems.map(({ message }) => message)).toEqual(named.map((words) => expect.stringContaining(words)));
  });

  it('keeps a symbol that it cannot name in its word, and says so', async () => {
    const { sentences, problems } = await read(p(t('ka'), sym('SILDoulos IPA93', 'F04E'), t('a.')));
    expect(notated(sentences)).toEqual(['ka\uF04Ea .']);
    expect(problems).toEqual([{ message: expect.stringMatching(/symbols of the font "SILDoulos IPA93", as in "ka/) }]);
  });
});
