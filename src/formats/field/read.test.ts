import { describe, expect, it } from 'vitest';
import { eafFile, glossed, GLOSSED_EAF, GLOSSED_FLEXTEXT } from '../../testing/field';
import { textFile } from '../../testing/files';
import { readCorpus } from '../read';
import type { ReadOptions } from '../types';

const read = (text: string, options?: ReadOptions) => readCorpus(textFile(text), options);

async function rolesIn(text: string, options?: ReadOptions): Promise<string> {
  const { detected, sentences, source } = await read(text, options);
  // A file is read again by its stored roles when it is written back.
  if (source) expect((await read(text, { tiers: source.tiers })).sentences).toEqual(sentences);
  return (detected.tiers ?? []).flatMap(({ name, role }) => (role === 'ignore' ? [] : `${name}:${role}`)).join(' ');
}

describe('FieldWorks', () => {
  it('gives each text, with guesses as drafts', async () => {
    const { sentences, texts } = await read(GLOSSED_FLEXTEXT);
    expect(glossed(sentences)).toEqual([
      'Timu/n/dog kalañi/v?/ate sopo ./punct',
      'sopo/n/fish',
      'nuveka ,/punct 𞤀ha !/punct',
    ]);
    expect(texts).toEqual([
      { name: 'The dog', count: 1 },
      { name: 'The fish', count: 2 },
    ]);
    expect(sentences.map(({ approved }) => approved)).toEqual([false, true, false]);
    expect(sentences[0]).toMatchObject({ reference: '1', speaker: 'Ama', freeTranslation: 'The dog ate the fish.' });
    expect(sentences[0].tokens[0].checked).toBe('imported');
    expect(sentences[0].tokens[1]).toMatchObject({
      lemma: 'kalaa',
      morphemes: 'kala-ñi',
      draftLayers: ['lemma', 'gloss'],
    });
    expect(sentences[0].tokens.map(({ after }) => after)).toEqual([' ', ' ', '', '\n']);
  });

  it('reads the writing systems that are chosen', async () => {
    const { sentences } = await read(GLOSSED_FLEXTEXT, {
      tiers: [
        ['word-txt-xx-fonipa', 'word'],
        ['word-gls-fr', 'gloss'],
      ],
    });
    expect(glossed(sentences)[0]).toBe('tʰimu/n/chien kalañi/v?/eat-PST sopo ./punct');
  });

  it("gives a word its stem's tag, as a draft if an affix changes its class", async () => {
    const bare = GLOSSED_FLEXTEXT.replace(/<item type="pos".*?<\/item>| analysisStatus="guess"/g, '');
    expect(glossed((await read(bare)).sentences)[0]).toContain('kalañi/v/ate');
    expect(glossed((await read(bare.replace('v:Any', 'v&gt;n'))).sentences)[0]).toContain('kalañi/v?/ate');
    expect(glossed((await read(bare.replace('>v<', '>&lt;Not Sure&gt;<'))).sentences)[0]).toContain('kalañi//ate');
  });
});

describe('ELAN', () => {
  it('interleaves speakers by time, and tokenises one who has only utterances', async () => {
    const { sentences } = await read(GLOSSED_EAF);
    expect(glossed(sentences)).toEqual([
      'Timu/n/dog kalañi/v/eat-PST sopo/n/fish',
      '𞤀ha ,/punct timu !/punct',
      'sopo/n/fish nuveka//PROG-swim',
    ]);
    expect(sentences.map(({ speaker, reference }) => [speaker, reference])).toEqual([
      ['Ama', 'story.1'],
      ['Bo', undefined],
      ['Ama', 'story.2'],
    ]);
    expect(sentences[2].freeTranslation).toBe('the fish is swimming');
  });

  const TEXT = 'timu kalañi sopo | sopo nuveka';
  const ENGLISH = 'the dog ate the fish | the fish is swimming';
  it.each<[string, string[], string]>([
    [
      'names that say nothing',
      [
        'A: x.1 | x.2',
        `B = A: ${ENGLISH}`,
        `C = A: ${TEXT}`,
        `D < C: ${TEXT}`,
        'E1 < D: timu | kala ñi | sopo | sopo | nu veka',
        'F1 = E1: n | v | sfx | n | n | pfx | v',
        'G1 = E1: dog | eat | PST | fish | fish | PROG | swim',
      ],
      'A:reference B:translation C:text D:word E1:morpheme F1:tag G1:gloss',
    ],
    [
      'tiers named after speakers, and types that say more',
      [
        `Ama/Transcripción: ${TEXT}`,
        'Ama2/Traducción = Ama: el perro comió | el pez nada',
        'Ama3/Notas = Ama: very quiet here | a dog barks',
      ],
      'Ama:text Ama2:translation',
    ],
    [
      'a Toolbox import, whose tx holds words',
      [
        'ref: x.1 | x.2',
        `tx < ref: ${TEXT}`,
        'mb < tx: timu | kala -ñi | sopo | sopo | nu- veka',
        'gl = mb: dog | eat | PST | fish | fish | PROG | swim',
        `ft = ref: ${ENGLISH}`,
      ],
      'ref:reference tx:word mb:morpheme gl:gloss ft:translation',
    ],
    [
      'a FieldWorks import, with words under the sentence number',
      [
        'interlinear-text-title-en: A story',
        'A_phrase-segnum-en: 1 | 2',
        `A_phrase-gls-en = A_phrase-segnum-en: ${ENGLISH}`,
        `A_word-txt-pos < A_phrase-segnum-en: ${TEXT}`,
        'A_word-pos-en = A_word-txt-pos: n | v',
        'A_morph-txt-pos < A_word-txt-pos: timu | kala -ñi',
        'A_morph-type = A_morph-txt-pos: stem | stem | suffix',
        'A_morph-cf-pos = A_morph-txt-pos: timu | kalaa | -ñi',
      ],
      'A_phrase-segnum-en:reference A_phrase-gls-en:translation A_word-txt-pos:word A_word-pos-en:tag A_morph-txt-pos:morpheme A_morph-cf-pos:lemma',
    ],
    ['a translation on an independent tier', [`Ama: ${ENGLISH}`, `Bo: ${TEXT}`], 'Ama:translation Bo:text'],
    ['two speakers with no other tiers', [`Ama: ${TEXT}`, 'Bo +2500: veka sopo'], 'Ama:text Bo:text'],
    [
      'words with slots that have no time, beside gestures',
      [
        `speech: ${TEXT}`,
        `units ~ speech: ${TEXT}`,
        'hands/other: right unit',
        'phases ~ hands: rise stroke hold',
        'class = units: n | v | n | n | v',
      ],
      'speech:text units:word class:tag',
    ],
    [
      'the fuller of two translations, and English before another',
      [
        `tx: ${TEXT}`,
        'tn = tx: anjing makan ikan | ikan berenang',
        `te = tx: ${ENGLISH}`,
        'ph = tx: tʰimu kalaɲi sɔpɔ | sɔpɔ nuβeka',
      ],
      'tx:text te:translation',
    ],
    ['speakers whose initials look like markers', [`F: ${TEXT}`, 'MB +2500: veka sopo'], 'F:text MB:text'],
    ['a file with only a tier of notes', [`notes: ${TEXT}`], 'notes:text'],
    [
      'a word list',
      ['item: timu | sopo', 'gloss = item: dog | fish', 'pos = item: n | n'],
      'item:word gloss:gloss pos:tag',
    ],
  ])('finds the roles in %s', async (_, lines, roles) => {
    expect(await rolesIn(eafFile(...lines))).toBe(roles);
  });

  it.each<[string, string[]]>([
    [
      'slots with no time',
      [`wd ~ tx: ${TEXT}`, 'pos = wd: n | v | n | n | v', 'gl = wd: dog | eat-PST | fish | fish | PROG-swim'],
    ],
    [
      'morphemes with no word tier',
      [
        'mb < tx: timu kala -ñi sopo | sopo nu- veka',
        'ps = mb: n | v | sfx | n | n | pfx | v',
        'ge = mb: dog | eat | PST | fish | fish | PROG | swim',
      ],
    ],
    [
      'glosses beside the morphemes',
      [
        `wd < tx: ${TEXT}`,
        'mb < wd: timu | kala -ñi | sopo | sopo | nu- veka',
        'gl < wd: dog | eat -PST | fish | fish | PROG- swim',
        'ps < wd: n | v sfx | n | n | pfx v',
      ],
    ],
    [
      'affixes that only their glosses mark',
      [
        `wd < tx: ${TEXT}`,
        'mb < wd: timu | ka lañi | sopo | sopo | nuve ka',
        'gl = mb: dog | eat | PST | fish | fish | PROG | swim',
        'ps = mb: n | v | t | n | n | asp | v',
      ],
    ],
  ])('reads %s', async (_, lines) => {
    const { sentences } = await read(eafFile(`tx: ${TEXT}`, ...lines));
    expect(glossed(sentences)).toEqual(['timu/n/dog kalañi/v/eat-PST sopo/n/fish', 'sopo/n/fish nuveka/v/PROG-swim']);
  });

  it('puts independent words in the utterances that they fall in', async () => {
    const text = eafFile('utterance: timu kala', 'words: timu | kala', 'pos: n | v').replace(
      'TIME_VALUE="1000"',
      'TIME_VALUE="2000"',
    );
    expect(glossed((await read(text)).sentences)).toEqual(['timu/n kala/v']);
  });

  it('follows the roles that are chosen, and says when it cannot', async () => {
    const tiers: ReadOptions['tiers'] = [
      ['ge@Ama', 'tag'],
      ['tx@Bo', 'ignore'],
      ['ft@Ama', 'lemma'],
    ];
    const { sentences, problems } = await read(GLOSSED_EAF, { tiers });
    expect(glossed(sentences)[0]).toBe('Timu/dog kalañi/eat sopo/fish');
    expect(sentences).toHaveLength(2);
    expect(problems).toEqual([{ message: expect.stringContaining('"ft@Ama" was not read as lemma') }]);
    await expect(read(GLOSSED_EAF, { tiers: [['pos', 'tag']] })).rejects.toThrow('no tier "pos"');
  });

  it('reads the morphemes as the words when that is chosen', async () => {
    const { sentences } = await read(GLOSSED_EAF, { tiers: [['mb@Ama', 'word']] });
    expect(glossed(sentences)[0]).toBe('timu/n/dog kala/v/eat -ñi/sfx/PST sopo/n/fish');
  });

  it('refuses tiers that are their own ancestors', async () => {
    await expect(read(GLOSSED_EAF.replace('TIER_ID="ref@Ama"', 'PARENT_REF="wd@Ama" $&'))).rejects.toThrow(
      'its own ancestor',
    );
  });
});

describe('XML', () => {
  it('names the line and the cause of a fault', async () => {
    const broken = GLOSSED_EAF.replace('</ANNOTATION_DOCUMENT>', '<A>\n&</A>\n$&');
    const line = broken.split('\n').indexOf('&</A>') + 1;
    await expect(read(broken)).rejects.toMatchObject({
      line,
      message: expect.stringMatching(/^The XML is broken: .*reference/),
    });
    await expect(read(GLOSSED_FLEXTEXT.slice(0, 900))).rejects.toThrow('cut off');
  });

  it.each(['"expanded"', 'SYSTEM "other.txt"'])('expands no entity defined as %s', async (definition) => {
    const text = GLOSSED_FLEXTEXT.replace('<document', `<!DOCTYPE document [<!ENTITY e ${definition}>]>\n$&`).replace(
      '>dog<',
      '>&e;<',
    );
    await expect(read(text)).rejects.toMatchObject({ line: 10, message: expect.stringContaining('entity &e;') });
  });

  it('refuses endless nesting', async () => {
    await expect(read(`<ANNOTATION_DOCUMENT>${'<a>'.repeat(100_000)}`)).rejects.toThrow('nested too deeply');
  });
});

describe('Toolbox', () => {
  const file = (...lines: string[]): string => ['\\_sh v3.0  400  Text', '', ...lines].join('\r\n');
  const GLOSSES = ['\\ge dog  eat  PST fish', '\\ps n    v    sfx n'];

  it.each([
    [
      'bytes',
      ['\\tx ñiñi kalañi   sopo', '\\mb ñiñi kala ñi  sopo', '\\ge dog    eat  PST  fish', '\\ps n      v    sfx  n'],
    ],
    ['characters', ['\\tx ñiñi kalañi   sopo', '\\mb ñiñi kala ñi  sopo', ...GLOSSES]],
    ['hyphens', ['\\tx ñiñi kalañi sopo', '\\mb ñiñi  kala -ñi sopo', '\\ge dog eat -PST fish', '\\ps n v -sfx n']],
    [
      'groups of lines',
      [
        '\\tx ñiñi',
        '\\mb ñiñi',
        '\\ge dog',
        '\\ps n',
        '',
        '\\tx kalañi sopo',
        '\\mb kala -ñi sopo',
        '\\ge eat -PST fish',
        '\\ps v -sfx n',
      ],
    ],
    ['hyphens, with no line of words', ['\\mb ñiñi kala -ñi sopo', ...GLOSSES]],
    [
      'markers that say nothing',
      ['\\aa ñiñi kalañi sopo', '\\bb ñiñi kala -ñi sopo', '\\dd n v -sfx n', '\\cc dog eat -PST fish'],
    ],
  ])('matches morphemes to words by %s', async (_, lines) => {
    const { sentences, problems } = await read(file('\\ref 1', ...lines));
    expect(glossed(sentences)).toEqual(['ñiñi/n/dog kalañi/v/eat-PST sopo/n/fish']);
    expect(sentences[0].tokens[1]).toMatchObject({ morphemes: 'kala-ñi', lemma: 'kala' });
    expect(problems).toEqual([]);
  });

  it('gives texts, speakers, wrapped translations and punctuation', async () => {
    const { sentences, texts } = await read(
      file(
        '\\id one',
        '\\ref one.1',
        '\\ELANBegin 0.5',
        '\\ELANParticipant Ama',
        '\\t “Timu,  ka?a    zuzu.”',
        '\\m timu    ka?a    *zuzu',
        '\\g big dog go      ***',
        '\\p n       v       ***',
        '\\f The dog',
        'goes.',
        '\\id two',
        '\\ref two.1',
        '\\t sopo!',
        '\\ref two.2',
      ),
    );
    expect(glossed(sentences)).toEqual([
      '“/punct Timu/n/big dog ,/punct ka?a/v/go zuzu ./punct ”/punct',
      'sopo !/punct',
    ]);
    expect(sentences[0]).toMatchObject({ reference: 'one.1', speaker: 'Ama', freeTranslation: 'The dog goes.' });
    expect(texts).toEqual([
      { name: 'one', count: 1 },
      { name: 'two', count: 1 },
    ]);
  });

  it('keeps a gloss with a comma together where the columns are lost', async () => {
    const { sentences } = await read(
      file('\\ref 1', '\\tx kalañi sopo', '\\mb kala -ñi sopo', '\\ge eat, use -PST fish'),
    );
    expect(glossed(sentences)).toEqual(['kalañi//eat, use-PST sopo//fish']);
  });

  it('ends sentences at their translations where there are no references', async () => {
    const { sentences } = await read(
      [
        '\\tx timu',
        '\\ge dog',
        '\\tx kala',
        '\\ge eat',
        '\\ft A dog eats.',
        '\\tx sopo',
        '\\ge fish',
        '\\ft A fish.',
      ].join('\n'),
    );
    expect(glossed(sentences)).toEqual(['timu//dog kala//eat', 'sopo//fish']);
  });

  it('does not take morpheme numbers in \\id for texts', async () => {
    const record = (number: number) => [
      `\\ref s.${number}`,
      '\\gw timu kalañi',
      '\\mph timu kala -ñi',
      '\\mgl dog eat -PST',
      '\\id 12 7 -3',
      '\\ps n v -gm',
      '\\eng The dog ate.',
    ];
    expect(await rolesIn(file(...record(1), ...record(2)))).toBe(
      'ref:reference gw:word mph:morpheme mgl:gloss ps:tag eng:translation',
    );
  });

  it('reports a sentence that fits in no way, and keeps its words', async () => {
    const { sentences, problems } = await read(
      file('\\ref 7', '\\tx timu kalañi sopo', '\\mb ti mu ka la ñi', '\\ps a b c d e'),
    );
    expect(glossed(sentences)).toEqual(['timu kalañi sopo']);
    expect(problems).toEqual([{ line: 5, message: expect.stringContaining('\\mb line of "7"') }]);
  });

  it('reads UTF-8 with broken bytes, and names their lines', async () => {
    const bytes = new TextEncoder()
      .encode(file('\\ref 1', '\\tx ñañaña#', '\\ref 2', '\\tx ñuñu#'))
      .map((byte) => (byte === 35 ? 0xff : byte));
    const { sentences, problems } = await readCorpus({ name: 'a.txt', bytes });
    expect(sentences[1].tokens[0].form).toMatch(/^ñuñu/);
    expect(problems.map(({ line }) => line)).toEqual([4, 6]);
  });
});

describe('analyses typed as whole words or lines', () => {
  it("gives a word written with inner hyphens its stem's tag, and leaves a tag with its own hyphen whole", async () => {
    const text =
      '\\ref 1\n\\tx timuka nuveka Ama\n\\mb timu=ka nu-veka Ama\n\\ge dog=ERG PROG-swim Ama\n\\ps n=case asp-v n-prop\n';
    expect(glossed((await read(text)).sentences)).toEqual(['timuka/n/dog=ERG nuveka/v/PROG-swim Ama/n-prop/Ama']);
  });

  it("matches an ELAN sentence's lines with its words, and reports those that do not fit", async () => {
    const file = eafFile(
      'tx: Timu kalañi sopo. | sopo nuveka | timu nuveka',
      'pos = tx: n v -sfx n | n v | n',
      'gloss = tx: dog eat -PST fish | fish swim | dog swim',
    );
    const { sentences, problems } = await read(file);
    expect(glossed(sentences)).toEqual([
      'Timu/n/dog kalañi/v/eat-PST sopo/n/fish ./punct',
      'sopo/n/fish nuveka/v/swim',
      'timu//dog nuveka//swim',
    ]);
    expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(/1 sentence, the tier "pos"/)]);
    expect(await rolesIn(file)).toBe('tx:text pos:tag gloss:gloss');
  });

  it("takes neither SayMore's mark of a skipped segment nor a translation for speech", async () => {
    const skipped = eafFile('Transcription: timu nuveka | %ignore%');
    expect(glossed((await read(skipped)).sentences)).toEqual(['timu nuveka']);
    const repeated = (value: string): string => Array<string>(12).fill(value).join(' | ');
    const drill = eafFile(`one: ${repeated('timu nuveka')}`, `fe = one: ${repeated('the dog is swimming')}`);
    expect(await rolesIn(drill)).toBe('one:text fe:translation');
  });
});
