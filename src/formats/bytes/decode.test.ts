import { describe, expect, it } from 'vitest';
import { decode } from './decode';
import { encode } from './encode';

const bytesOf = (hex: string): Uint8Array => Buffer.from(hex, 'hex');

describe('an encoding is guessed from a few words', () => {
  it.each([
    ['windows-1251', 'цапля\tN\nстоит\tV\nв\tP\nводе\tN\n', 'f6e0efebff094e0af1f2eee8f209560ae209500ae2eee4e5094e0a'],
    ['windows-1251', 'Чапля стоїть у воді.', 'd7e0efebff20f1f2eebff2fc20f320e2eee4b32e'],
    ['koi8-r', 'Цапля стоит в воде.', 'e3c1d0ccd120d3d4cfc9d420d720d7cfc4c52e'],
    ['ibm866', 'Цапля стоит в воде.', '96a0afabef20e1e2aea8e220a220a2aea4a52e'],
    ['windows-1253', 'Ο ερωδιός στέκεται στο νερό.', 'cf20e5f1f9e4e9fcf220f3f4ddeae5f4e1e920f3f4ef20ede5f1fc2e'],
    ['windows-1255', 'האנפה עומדת במים.', 'e4e0f0f4e420f2e5eee3fa20e1eee9ed2e'],
    ['windows-1256', 'يقف الطائر في الماء.', 'eddedd20c7e1d8c7c6d120dded20c7e1e3c7c12e'],
    ['windows-874', 'นก\tN\nยืน\tV\nใน\tP\nน้ำ\tN\n', 'b9a1094e0ac2d7b909560ae3b909500ab9e9d3094e0a'],
    [
      'windows-1250',
      'Czapla łowi małe żaby przy moście.',
      '437a61706c6120b36f7769206d61b36520bf6162792070727a79206d6f9c6369652e',
    ],
    ['iso-8859-2', 'Czaple łowią żaby, a gęsi śpią.', '437a61706c6520b36f7769b120bf6162792c20612067ea736920b67069b12e'],
    ['windows-1250', 'Volavka čeká u řeky.', '566f6c61766b6120e8656be1207520f8656b792e'],
    ['windows-1254', 'Balıkçıl sığ suda duruyor.', '42616cfd6be7fd6c2073fdf020737564612064757275796f722e'],
    ['windows-1257', 'Gārnis stāv ūdenī.', '47e2726e6973207374e27620fb64656eee2e'],
    [
      'iso-8859-3',
      'L-għasfur qiegħed ħdejn ix-xmara ż-żgħira.',
      '4c2d67b161736675722071696567b1656420b164656a6e2069782d786d61726120bf2dbf67b16972612e',
    ],
    ['windows-1252', 'Le héron pêche près de l’île.', '4c652068e9726f6e2070ea636865207072e873206465206c92ee6c652e'],
    ['windows-1252', 'Ñàkk na ndox ci dëkk bi.', 'd1e06b6b206e61206e646f782063692064eb6b6b2062692e'],
    [
      'macintosh',
      'Le héron pêche près de la forêt.',
      '4c6520688e726f6e2070906368652070728f73206465206c6120666f7290742e',
    ],
    [
      'ibm850',
      'Der Reiher läuft über die große Wiese.',
      '44657220526569686572206c847566742081626572206469652067726fe1652057696573652e',
    ],
    ['gb18030', '一只鸟站在水里。', 'd2bbd6bbc4f1d5bed4dacbaec0efa1a3'],
    ['big5', '一隻鳥站在水裡。', 'a440b0a6b3beafb8a662a4f4b8cca143'],
    ['shift_jis', '鳥が水の中に立っている。', '92b982aa908582cc928682c997a782c182c482a282e98142'],
    ['euc-jp', '鳥が水の中に立っている。', 'c4bba4acbfe5a4cec3e6a4cbcea9a4c3a4c6a4a4a4eba1a3'],
    ['euc-kr', '새가 물 속에 서 있다.', 'bbf5b0a120b9b020bcd3bfa120bcad20c0d6b4d92e'],
  ])('%s: %j', async (encoding, text, hex) => {
    expect(await decode(bytesOf(hex))).toMatchObject({ text, encoding, encodingGuessed: true });
  });
});

describe('the other guesses', () => {
  const bytes = bytesOf('437a61706c6120b36f7769206d61b36520bf6162792e');

  it('each show different letters, also after one is chosen', async () => {
    const { encodingGuesses = [], encodingGuessed } = await decode(bytes, 'windows-1252');
    expect([encodingGuessed, encodingGuesses[0].sample]).toEqual([false, 'łowi małe żaby.']);
    expect(new Set(encodingGuesses.map(({ sample }) => sample)).size).toBe(4);
  });

  it('look at letters that come late in a long file', async () => {
    const late = Buffer.concat([Buffer.from('plain words '.repeat(20_000)), bytes]);
    expect((await decode(late)).text.slice(-5)).toBe('żaby.');
  });
});

it('takes the encoding that XML declares', async () => {
  const declared = Buffer.from('<?xml version="1.0" encoding="ISO-8859-5"?><w>\xE9</w>', 'latin1');
  expect(await decode(declared)).toMatchObject({ text: expect.stringContaining('щ'), encodingGuessed: false });
});

it('warns of UTF-8 that was once opened as Western', async () => {
  expect((await decode(encode('Le\nhÃ©ron pÃªche.'))).problems).toMatchObject([
    { line: 2, message: expect.stringContaining('garbled') },
  ]);
  expect((await decode(encode('NÃO, ÅSA É «là».'))).problems).toEqual([]);
});
