import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formsOf } from '../corpus/sentence';
import { tokenize } from './tokenize';
import { DEFAULT_TOKENIZER_SETTINGS, type TokenizerSettings } from './settings';

function split(text: string, settings: Partial<TokenizerSettings> = {}): string[] {
  return tokenize(text, { ...DEFAULT_TOKENIZER_SETTINGS, ...settings }).map((each) => formsOf(each).join(' '));
}

describe('tokenize', () => {
  it.each([
    ["Har'a bu’aa ba`e.", ["Har'a bu’aa ba`e ."]],
    ["'yes'", ["' yes '"]],
    ['undang-undang a-ka=ni', ['undang-undang a-ka=ni']],
    ['wait--no', ['wait -- no']],
    ['ka ni. mu ta. so.', ['ka ni .', 'mu ta .', 'so .']],
    ['Dr. Ali paid 3.50 on 12.05.2020 at 10:30...', ['Dr. Ali paid 3.50 on 12.05.2020 at 10:30 ...']],
    ['Well... maybe... No.', ['Well ... maybe ...', 'No .']],
    ['He said "go." She left.', ['He said " go . "', 'She left .']],
    ['He left. "Go!?" (Yes.) So', ['He left .', '" Go !? "', '( Yes . )', 'So']],
    ['አበበ፡በሶ፡በላ። ከበደ መጣ፡፡ ሄደ።', ['አበበ በሶ በላ ።', 'ከበደ መጣ ፡፡', 'ሄደ ።']],
    ['राम गया। सीता आई॥', ['राम गया ।', 'सीता आई ॥']],
    ['राम गया| सीता आई||', ['राम गया |', 'सीता आई ||']],
    ['می\u200Cروم', ['می\u200Cروم']],
    [`${'ọ̀rọ̀'.normalize('NFC')} ${'ọ̀rọ̀'.normalize('NFD')}`, [`${'ọ̀rọ̀'.normalize('NFC')} ${'ọ̀rọ̀'.normalize('NFD')}`]],
    ['A title\r\n\r\nOne that\r\nwraps.', ['A title', 'One that wraps .']],
    ['\uFEFFco\u00ADop\u00A0x \u00AD \u200B y\u200F', ['co\u00ADop x y']],
    [
      'See https://example.org/a?b=1. Or a.b@example.org, ok',
      ['See https://example.org/a?b=1 .', 'Or a.b@example.org , ok'],
    ],
    ['hi👩🏽‍👩‍👧🇪🇹', ['hi 👩🏽‍👩‍👧 🇪🇹']],
    [' \n ', []],
  ])('splits %j', (text, expected) => expect(split(text)).toEqual(expected));

  it.each(['我们喜欢学习中文。', 'ฉันชอบกินข้าว', 'ខ្ញុំស្រលាញ់ភាសាខ្មែរ'])('finds the words of %s', (text) => {
    expect(split(text)[0].split(' ').length).toBeGreaterThan(2);
  });

  it('splits a long unspaced run as it does a short one', () => {
    expect(split('ฉันชอบกินข้าว'.repeat(200))).toEqual([Array(200).fill(split('ฉันชอบกินข้าว')[0]).join(' ')]);
  });

  it('follows the settings', () => {
    expect(split("'ama ta' !Xóõ", { letters: "' !" })).toEqual(["'ama ta' !Xóõ"]);
    expect(split('a. b\nc', { sentencePerLine: true })).toEqual(['a . b', 'c']);
    expect(split('Obb. Ali; x. y', { abbreviations: ['obb'], sentenceEnds: ';' })).toEqual(['Obb. Ali ;', 'x . y']);
    expect(split('a-b. c', { joiners: '', sentenceEnds: '' })).toEqual(['a - b . c']);
  });

  it('loses nothing of any text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.string(), fc.string(), (rest, ascii, letters) => {
        const text = `a${ascii}${rest}`;
        const tokens = tokenize(text, { ...DEFAULT_TOKENIZER_SETTINGS, letters }).flatMap((each) => each.tokens);
        expect(tokens.map((token) => token.form + token.after).join('')).toBe(text);
      }),
    );
  });
});
