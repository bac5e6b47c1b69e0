import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { formsOf } from '../corpus/sentence';
import { sentence } from '../testing/notation';
import { sentenceEndTest } from './end-marks';
import { learnKnownForms } from './known-forms';
import { DEFAULT_TOKENIZER_SETTINGS, type TokenizerSettings } from './settings';
import { splitText } from './split-text';
import { tokenize } from './tokenize';

/** Tokens between spaces, and sentences between ¦. */
function split(text: string, settings: Partial<TokenizerSettings> = {}, knownForms: string[] = []): string {
  const sentences = tokenize(text, { ...DEFAULT_TOKENIZER_SETTINGS, ...settings }, knownForms);
  return sentences.map((each) => formsOf(each).join(' ')).join(' ¦ ');
}

/** A case is one string: a ∣ stands where tokens part with no space, and a ¦ where a sentence ends. */
function check(marked: string): void {
  const text = marked.replace(/[∣¦]/g, '');
  expect(split(text)).toBe(
    marked
      .replace(/∣/g, ' ')
      .replace(/\s*¦\s*/g, ' ¦ ')
      .replace(/[ \n]+/g, ' '),
  );
}

describe('sentence ends', () => {
  it.each([
    'sa lo∣.¦ be ki∣.¦ du∣.',
    'Sa lo∣.¦ be ki∣.¦ du∣.',
    'sa 12∣.¦ be ki∣.',
    'मोहन सोया∣।¦ गीता उठी∣॥',
    'मोहन सोया∣|¦ गीता उठी∣||',
    'मोहन सोया∣।¦गीता उठी∣।।',
    'मोहन सोया l¦ गीता उठी l',
    'वह घर पर है∣.¦ हम आए थे∣.¦ सब ठीक है∣.',
    'धर्मो रक्षति ॥ १ ॥¦ सत्यं वद ॥ २ ॥',
    'পাখি ওড়ে∣৷¦ মাছ সাঁতার কাটে∣৷',
    'ውሻው ሮጠ∣::¦ ድመቷ ተኛች∣፡:¦ መሸ∣፨¦ ነጋ∣።',
    'ውሻው ሮጠ∣::¦ድመቷ ተኛች∣::',
    'ውሻው ሮጠ∣: :¦ ድመቷ ተኛች∣፡ ፡¦ መሸ',
    'ꯑꯩ ꯆꯠꯂꯤ∣꯫¦ ꯃꯥ ꯂꯥꯛꯏ∣꯫',
    'ᐅᓪᓗᒥ ᓯᓚ∣᙮¦ ᐊᓈᓇ ᐊᐃ∣᙮',
    'ߒ ߓߘߊ ߣߊ߬∣߹¦ ߌ ߕߊ߯∣.',
    'ᠪᠢ ᠢᠷᠡᠪᠡ∣᠃¦ ᠴᠢ ᠶᠠᠪᠤ∣᠃',
    'ꕉ ꕞ∣꘎¦ ꔤ ꕮ∣꘏',
    'ܐܢܐ ܐܙܠ∣܂¦ ܗܘ ܐܬܐ∣܀',
    'ויהי אור∣׃¦ וירא אלהים∣׃',
    'وہ گھر میں ہے∣-¦ ہم باہر ہیں∣-',
    'Շունը հաչեց∣:¦ Կատուն ասաց∣. գնանք∣:',
    'Ποιος ήρθε∣;¦ Ο θείος∣· έφερε κρασί∣.¦ Πότε∣\u037E¦ Χθες∣.',
    'ဆရာ လာ သည်∣၊ စာ သင် သည်∣။¦ ငါ အိပ် မည်∣၊၊¦ သူ စား သည်∣။',
    'ཁྱི་ ཟུགས∣། །¦ཞི་མི་ ཉལ∣༎',
    'Really∣‽¦ Yes∣‼¦ Oh∣?!¦ Well∣?..¦ Fine∣.',
    'Well∣... maybe∣...¦ No∣.',
    'He said "∣wait∣...∣"¦ We did∣.',
    'Πόσο κάνει∣, 2,50∣;¦ Ναι∣.',
    'Er nimmt Vitamin C∣.¦ Danach schläft er in Block F∣.¦ Dort ist es kühl∣.',
    'Это группа В∣.¦ Она новая∣.',
    'Sign with an X∣.¦ Nobody minds∣.',
    'Un film de J.-L. Ndiaye∣.¦ Il est long∣.',
    'Ол ХХ ғ. туды∣.¦ Біз білеміз∣.',
    'وہ ایم.اے. میں ہے∣۔¦ ہم نہیں∣۔',
    'Hy kaam op 4. Maaie werom∣.¦ Vi rejste 5. Marts∣.¦ Wir waren 12∣.¦ Sie nicht∣.',
    "Hon sålde lp:arna∣.¦ Ban ma:'i g totoñ∣.",
    'קנינו "∣לחם∣" ו∣"∣גבינה∣" בת"א∣.¦ טוב∣.',
    'A title\n\n¦One that\nwraps∣.',
    'Bring∣:\n¦1. rice\n¦2. salt',
    'Bring∣:\n¦• rice\n¦• salt',
    'It rained∣.∣[∣2∣]¦ We stayed∣! 😀¦ Good∣.',
    'The hens came to 40∣.¦ Foxes took 3∣.¦ We wept∣.',
    'I am 12∣.¦ Mother is 40∣.',
    'Es war im Jahr 1905∣.¦ Danach kam der Krieg∣.',
    'She takes vitamin C∣.¦ Nothing helps∣.',
    'So did I∣.¦ Mother laughed∣.',
    'It ended World War II∣.¦ Peace came∣.',
    'The pole is 5 m∣.¦ Children climb it∣.',
    'He cried∣, “∣Run∣!∣”¦ Nobody moved∣.',
    '„∣Komm her∣.∣“¦ Sie kam∣.',
    '»∣Kom her∣.∣«¦ Hun kom∣.',
    'Il dit : « Viens ici . »¦ Elle vint .',
    'He left∣.¦ "∣Go∣!?∣"¦ (∣Yes∣.∣)¦ So',
    'He left .¦ " Go now . "¦ So',
    'उसने कहा∣, “∣बैठो∣।∣”¦ हम बैठ गए∣।',
    'They moved to the U.S.¦ The farm was sold∣.',
    'Он родился в 1950 г.¦ Потом семья уехала∣.',
  ])('finds those of %j', check);

  it.each([
    '1. Peel it∣.\n¦2. Slice it∣.',
    'a. Peel it∣.\n¦b. Slice it∣.',
    'IV. The flood∣.',
    'i. Peel it∣.\n¦ii. Slice it∣.',
    '२. पानी उबालो∣।',
    '2.1. Vowels are short∣.',
    'Hun bor i 4. etasje∣.',
    'Sie kam am 12. Oktober zurück∣.',
    'Er lebte im 19. Jahrhundert∣.',
    'Bylo to 3. 5. 2020 ráno∣.',
    'Ez 1848. március 15. után volt∣.',
    'Akkor még IV. Béla uralkodott∣.',
    'A song by M. Okello was sung∣.',
    'Ask John F. Kamara or A. Diallo∣.',
    'Стихи писал А. С. Пушкин∣.',
    'Стихи писал А.С. Пушкин∣.',
    'Ήρθε ο κ. Νίκος∣.',
    'وصل د. سامي أمس∣.',
    'இதை மு. வரதராசன் எழுதினார்∣.',
    'डॉ. शर्मा ने एम.ए. किया∣।',
    'ডা. রহমান এলেন∣।',
    'በ2001 እ.ኤ.አ. መጣ∣።',
    'በ2001 ዓ.ም መጣ∣።',
    'ปี พ.ศ. 2500 มี ฝน',
    'Kupił m.in. chleb∣.',
    'Wir brauchen z. B. Mehl∣, Eier usw. für den Kuchen∣.',
    'Alifika Bw. Hamisi jana∣.',
    'See No. 5 on p. 12 first∣.',
    'A U.S.-based firm came∣.',
    'Dr. Oke paid 7.25 on 01.02.2021 at 9:45∣...',
    '«∣Куда∣?∣» — спросил он∣.',
    '— Стой∣! — крикнул он∣.',
    '—∣¿∣Vienes∣? —∣preguntó ella∣.',
    '– Tuletko∣? hän kysyi∣.',
    '“∣क्या हुआ∣?∣” माँ ने पूछा∣।',
    'ልጁ «∣ማን ነው∣?∣» አለ∣።',
    '“∣어디 가니∣?∣”∣라고 물었다∣.',
    'He won (∣at last∣!∣) and left∣.',
    'And then . . . nothing came∣.',
    'And then … nothing came∣.',
    '" We are done . "',
    '“∣We are done∣.\n\n”',
    'Open notes∣.∣txt now∣.',
  ])('finds no other in %j', check);

  it('ends a quotation that a known name reports with that name', () => {
    check('We met Zuri∣.¦ “∣Who is it∣?∣” Zuri asked∣.');
  });

  it('tells a token that is an end mark', () => {
    const ends = ['.', '?!', '᱾', '::', '၊၊', '၊', ',', 'a.', ''];
    expect(ends.filter(sentenceEndTest(DEFAULT_TOKENIZER_SETTINGS))).toEqual(ends.slice(0, 5));
  });
});

describe('whole words', () => {
  it.each([
    "Ta'e ka’a mo`a k´ab∣.",
    "Jun tz'i' xb'e pa ja'∣.",
    'Chuaigh a’ bhean ’s an cù∣.',
    "Dit is 'n hond en 'n kat∣.",
    '‘Oku lelei ‘a e ‘aho∣.',
    "Ħareġ ta' malajr∣.¦ Qal '∣iva∣' biss∣.",
    "'∣yes∣' and ‘∣no more∣’ and `∣maybe∣'",
    '‘∣The boys’ dog ran∣,∣’ she said∣.',
    '选择 ‘∣工具∣’ 菜单',
    'Πήρε απ’ το ψωμί∣.',
    'kupu-kupu e-ta=ko ka~kain',
    'wait∣--∣no - not∣—∣ever',
    'Ein- und Ausgang∣, Vorname und -laut',
    'Vino -∣creo yo∣- ayer∣.',
    'कहा∣- चलो',
    'paral·lel paral.lel ta·ka',
    'USA:s 3:e S:t YK:n §:ssä ra:ti',
    'They had∣: tea∣;∣milk and∣/∣or rice∣.',
    'ka:ma ta: ni:ru so∣.',
    'תנ״ך ארה"ב ג׳ירפה וכו׳ בית־ספר "∣שלום∣"',
    'ወ/ሮ የት/ቤት መ/ር ወተት∣/∣ውሃ',
    'c/o km/h AT&T 1.º',
    'pa˧˥ ꜜba mi²¹⁴ ka³⁻⁵ lo55 ˗ka ꞊na ba꞉',
    'Ո՞վ եկավ∣։¦ Այո՛∣, նա∣։',
    'डॉ॰ वर्मा',
    'ᠮᠣᠩᠭᠣᠯ\u202Fᠤᠨ',
    '!Kung ||gaa ta!ae Ju|’hoan∣.',
    'ba?a ni?o su∣.',
    'ˈpa.ku ˌti.moː∣.',
    "Bha 'n t-each a' leum∣, '∣s∣' an litir∣.",
    'a\uF1A2b',
    'نمی\u200Cدانم',
    `${'ẹ̀kọ́'.normalize('NFC')} ${'ẹ̀kọ́'.normalize('NFD')}`,
    'See https://example.org/a?b=1∣.¦ Or a.b@example.org∣, @me #now',
    'hi∣👩🏽‍👩‍👧∣🇪🇹',
  ])('keeps those of %j', check);

  it('makes no token of spacing or of invisible marks', () => {
    expect(split('\uFEFFco\u00ADop\u00A0x \u00AD \u200B y\u200F')).toBe('co\u00ADop x y');
    expect(split('ውሻው፡ሮጠ፡፡ ድመቷ:ተኛች::')).toBe('ውሻው ሮጠ ፡፡ ¦ ድመቷ ተኛች ::');
    expect(split(' \n ')).toBe('');
  });
});

describe('the word breaker', () => {
  afterEach(() => vi.unstubAllGlobals());

  it.each(['我们∣喜欢∣学习∣中文∣。', 'ฉัน∣ชอบ∣กิน∣ข้าว เขา∣ไป∣ทำงาน', 'ខ្ញុំ∣ទៅ∣ផ្សារ គាត់∣ទិញ∣ត្រី', 'ཁྱི་∣ཆེན་∣པོ་∣ཞིག་∣འདུག∣།'])(
    'cuts %s',
    check,
  );

  it.each(['ฉัน ชอบ ผัดกะเพรา ที่ ร้าน นี้', 'အဲ အာ ဘာ လိက်ပတ် ရ∣။', 'ၵဝ် ႁၵ်ႉ မိူင်းတႆး∣။', '我 在 北京大学 读 书∣。'])(
    'leaves the spaced %s',
    check,
  );

  it('can be forced on or off', () => {
    expect(split('ฉันชอบกินข้าว', { wordBreaker: 'off' })).toBe('ฉันชอบกินข้าว');
    expect(split('ฉัน ชอบ กินข้าว มาก', { wordBreaker: 'on' })).toBe('ฉัน ชอบ กิน ข้าว มาก');
  });

  it('cuts a long run as it does a short one', () => {
    expect(split('ฉันชอบกินข้าว'.repeat(200))).toBe(Array(200).fill(split('ฉันชอบกินข้าว')).join(' '));
  });

  it('says so when the browser has none', () => {
    vi.stubGlobal('Intl', { DateTimeFormat: Intl.DateTimeFormat });
    expect(split('ฉันชอบกินข้าว 学习。')).toBe('ฉันชอบกินข้าว 学 习 。');
    expect(splitText('ฉันชอบกินข้าว').notices).toEqual([expect.stringContaining('no word breaker')]);
  });
});

describe('settings', () => {
  it('are followed', () => {
    expect(split("'ulu ka' ?a", { letters: "' ?" })).toBe("'ulu ka' ?a");
    expect(split('a. b\nc', { sentencePerLine: true })).toBe('a . b ¦ c');
    expect(split('Aadde. Bona; ka. mi', { abbreviations: ['aadde'], sentenceEnds: ';' })).toMatch(
      /^Aadde\. Bona ; ¦ [^¦]+$/,
    );
    expect(split('a-b. c', { joiners: '', sentenceEnds: '' })).toBe('a - b . c');
    expect(split('ka। mi', { scriptEnds: false })).toBe('ka । mi');
    expect(split('EU:n', { sentenceEnds: ':' })).toBe('EU : ¦ n');
  });

  it('of format 1 get the new marks, unless their list was shortened', () => {
    const stored = { scriptEnds: undefined, wordBreaker: undefined };
    expect(split('ka᱾ mi; so', { ...stored, sentenceEnds: '.!?።፧।॥|؟۔。！？។။։;' })).toBe('ka ᱾ ¦ mi ; ¦ so');
    expect(split('ka| mi። so', { ...stored, sentenceEnds: '.።' })).toBe('ka | mi ። ¦ so');
  });
});

describe('known forms', () => {
  const learned = (...lines: string[]): string[] =>
    learnKnownForms({ sentences: lines.map((line) => sentence(line).tokens) });

  it('stay whole, with any apostrophe and at the start of a sentence', () => {
    const text = '’Se a’ chiad latha.';
    expect(split(text)).toBe('’ Se a ’ chiad latha .');
    expect(split(text, {}, learned("'se a' bhean"))).toBe('’Se a’ chiad latha .');
    expect(split('Dhufe Obbo. Tolaa.', {}, learned('Obbo. Gadaa'))).toBe('Dhufe Obbo. Tolaa .');
  });

  it('may hold spaces, or be in an unspaced script', () => {
    const knownForms = learnKnownForms({ dictionary: ['học sinh', 'กินข้าว', 'plain'] });
    expect(knownForms).toHaveLength(2);
    const [first, second] = tokenize('Học sinh đi học.\n\nฉันชอบกินข้าว', DEFAULT_TOKENIZER_SETTINGS, knownForms);
    expect([formsOf(first), formsOf(second)]).toEqual([
      ['Học sinh', 'đi', 'học', '.'],
      ['ฉัน', 'ชอบ', 'กินข้าว'],
    ]);
  });

  it('leave out a slip', () => {
    expect(learned('ka ni.', 'mu ni .', 'so ni .', 'a/b/X', 'a / b', 'a / b', 'x+y')).toEqual(['x+y']);
    expect(
      learnKnownForms({
        counts: [
          ['ni.', 1],
          ['ni', 9],
          ['etc.', 2],
        ],
      }),
    ).toEqual(['etc.']);
  });
});

it('loses nothing of any text, and makes no empty token or sentence', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'aB1 .\'"’-!?:\n()«።ก|'),
    fc.constantFrom('ka', 'Mi', '. ', '\n\n'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      const text = `a${pieces.join('')}`;
      const sentences = tokenize(text, DEFAULT_TOKENIZER_SETTINGS, ["ka'", 'ka Mi']);
      expect(sentences.every(({ tokens }) => tokens.length > 0 && tokens.every(({ form }) => form !== ''))).toBe(true);
      expect(sentences.flatMap(({ tokens }) => tokens.map(({ form, after }) => form + after)).join('')).toBe(text);
    }),
    { numRuns: 1000 },
  );
});
