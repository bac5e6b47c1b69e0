import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deleteToken, editToken, mergeTokens, splitSentence, splitToken } from '../../corpus/edits';
import type { Sentence, Token } from '../../corpus/sentence';
import {
  canValidate,
  eafFile,
  fieldPath,
  glossed,
  GLOSSED_EAF,
  GLOSSED_FLEXTEXT,
  hasFieldFiles,
  schemaErrors,
} from '../../testing/field';
import { textOf } from '../../testing/files';
import { sentence } from '../../testing/notation';
import { readCorpus } from '../read';
import type { WriteOptions } from '../types';
import { writeCorpus } from '../write';
import { isPunctuation } from './interlinear';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
const read = (bytes: Uint8Array) => readCorpus({ name: 'a', bytes });

async function rewritten(
  file: string | Uint8Array,
  edit: (sentences: Sentence[]) => Sentence[],
  options?: Partial<WriteOptions>,
) {
  const { sentences, source, detected } = await read(typeof file === 'string' ? utf8(file) : file);
  const edited = edit(sentences);
  const { bytes, warnings } = await writeCorpus(edited, { format: detected.format, source, ...options });
  return { bytes, warnings, edited, text: textOf(bytes), format: detected.format };
}

function setting(index: number, at: number, change: Partial<Token>): (sentences: Sentence[]) => Sentence[] {
  return (sentences) => {
    const { tokens } = sentences[index];
    const draftLayers = tokens[at].draftLayers?.filter((layer) => !(layer in change));
    const token: Token = {
      ...tokens[at],
      draftLayers,
      ...(change.tag && { origin: 'linguist', checked: 'here' }),
      ...change,
    };
    return sentences.with(index, { ...sentences[index], tokens: tokens.with(at, token) });
  };
}

const WORD_TAGGED_EAF = eafFile(
  'tx: timu kalañi | sopo 𞤀ha | veka nu',
  'wd < tx: timu kalañi | sopo 𞤀ha',
  'gl = wd: dog | _',
  'pos/classes = gl: n',
);
const TIMED_EAF = eafFile('tx: timu kalañi | sopo veka', 'wd ~ tx: timu kalañi | sopo veka', 'pos ~ wd: n | | _');
const MORPHEME_EAF = eafFile('tx: timu kalañi', 'mb < tx: timu kala -ñi', 'ge = mb: dog | eat | PST');
const FILES = Object.entries({ GLOSSED_FLEXTEXT, GLOSSED_EAF, WORD_TAGGED_EAF, TIMED_EAF, MORPHEME_EAF });

const SAVED_AS: [string, (text: string) => Uint8Array][] = [
  ['UTF-8 with a mark and CRLF', (text) => utf8(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text.replace(/utf-8/i, 'UTF-16')}`, 'utf16le')],
  ['UTF-16, big-endian', (text) => Buffer.from(`\uFEFF${text.replace(/utf-8/i, 'UTF-16')}`, 'utf16le').swap16()],
  [
    'Latin-1',
    (text) =>
      Buffer.from(
        text.replace(/utf-8/i, 'ISO-8859-1').replace(/[^\0-ÿ]/gu, (each) => `&#${each.codePointAt(0)};`),
        'latin1',
      ),
  ],
  ['one line', (text) => utf8(text.replace(/\n\s*/g, ' '))],
];

describe.each(FILES)('%s', (_, file) => {
  it.each(SAVED_AS)('returns byte for byte in %s, and takes the same edit', async (how, save) => {
    for (const includeUnapproved of [false, true]) {
      expect((await rewritten(save(file), (same) => same, { includeUnapproved })).bytes).toEqual(
        new Uint8Array(save(file)),
      );
    }
    const edit = setting(0, 1, { tag: 'x<y', gloss: 'a&b' });
    const [plain, saved] = [await rewritten(file, edit), await rewritten(save(file), edit)];
    if (how !== 'one line') expect(saved.bytes).toEqual(new Uint8Array(save(plain.text)));
    const { bytes } = await rewritten(save(file), setting(0, 1, { tag: 'ŋ𞤀é' }));
    expect((await read(bytes)).sentences[0].tokens[1].tag).toBe('ŋ𞤀é');
  });

  it('reads back as it was edited, and then returns byte for byte', async () => {
    const value = fc.string({ unit: fc.constantFrom(...'<>&"\'/aŋ𞤀'), minLength: 1, maxLength: 3 });
    const change = fc.record({ tag: value, lemma: value, features: value, gloss: value }, { requiredKeys: [] });
    const values = (sentences: Sentence[]) =>
      sentences.map(({ tokens, reference, speaker, freeTranslation }) => [
        [reference, speaker, freeTranslation],
        tokens.map(({ form, tag, lemma, features, gloss, morphemes }) =>
          isPunctuation(form) ? form : [form, tag, lemma, features, gloss, morphemes],
        ),
      ]);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.nat(), fc.nat(), change), { maxLength: 6 }), async (edits) => {
        const { bytes, edited } = await rewritten(file, (sentences) =>
          edits.reduce(
            (all, [index, at, each]) =>
              setting(index % all.length, at % all[index % all.length].tokens.length, each)(all),
            sentences,
          ),
        );
        expect(values((await read(bytes)).sentences)).toEqual(values(edited));
        expect((await rewritten(bytes, (same) => same)).bytes).toEqual(bytes);
      }),
      { numRuns: 25 },
    );
  });
});

describe('splicing into FieldWorks', () => {
  it('changes one value, and takes away the guid of that word alone', async () => {
    const { text, warnings } = await rewritten(GLOSSED_FLEXTEXT, setting(0, 0, { tag: 'nprop' }));
    expect(text).toBe(GLOSSED_FLEXTEXT.replace(' guid="w1"', '').replace('>n<', '>nprop<'));
    expect(warnings).toEqual([]);
  });

  it('clears the marks of a guess that the linguist approved', async () => {
    const { text } = await rewritten(GLOSSED_FLEXTEXT, setting(0, 1, { tag: 'v' }));
    const cleared = GLOSSED_FLEXTEXT.replace(" guid='w2'", '').replace(
      /(<morphemes|"pos" lang="en") analysisStatus="guess"/g,
      '$1',
    );
    expect(text).toBe(cleared);
  });

  it('warns of a tag with no gloss, or gives it a placeholder, and lists the writing system', async () => {
    const edit = setting(0, 2, { tag: 'n' });
    expect((await rewritten(GLOSSED_FLEXTEXT, edit)).warnings).toEqual([
      expect.stringContaining('drop the tag of 1 word '),
    ]);
    const { text, warnings } = await rewritten(GLOSSED_FLEXTEXT, edit, { placeholderGloss: true });
    expect(text).toContain(
      '<word><item type="txt" lang="xx">sopo</item><item type="gls" lang="en">***</item><item type="pos" lang="en">n</item></word>',
    );
    expect(text).toContain('vernacular="true"/><language lang="en"/>');
    expect(warnings).toEqual([]);
  });

  it('marks a suggestion as a guess, and lets none replace an approved tag', async () => {
    const suggest = (sentences: Sentence[]) =>
      setting(0, 0, { tag: 'v', origin: 'draft' })(setting(0, 2, { tag: 'n', origin: 'draft' })(sentences));
    expect((await rewritten(GLOSSED_FLEXTEXT, suggest)).text).toBe(GLOSSED_FLEXTEXT);
    const { bytes } = await rewritten(GLOSSED_FLEXTEXT, suggest, { includeUnapproved: true });
    expect(glossed((await read(bytes)).sentences)[0]).toBe('Timu/n/dog kalañi/v?/ate sopo/n? ./punct');
  });

  it('respells a word in its sentence too', async () => {
    const { text } = await rewritten(GLOSSED_FLEXTEXT, (all) => all.with(0, editToken(all[0], 0, 'Tiimu')));
    expect(text).toBe(GLOSSED_FLEXTEXT.replaceAll('Timu', 'Tiimu').replace(' guid="w1"', ''));
  });
});

describe('splicing into ELAN', () => {
  it('changes one value and nothing else', async () => {
    expect((await rewritten(WORD_TAGGED_EAF, setting(0, 0, { tag: 'v' }))).text).toBe(
      WORD_TAGGED_EAF.replace('>n<', '>v<'),
    );
  });

  it('adds a whole tier of tags under the words, and leaves the rest', async () => {
    const { text } = await rewritten(GLOSSED_EAF, setting(0, 1, { tag: 'vt' }));
    const [tier] = /\n {2}<TIER[^>]*"wd@Ama" TIER_ID="word-pos@Ama">.*?<\/TIER>/s.exec(text) ?? [''];
    expect(Array.from(tier.matchAll(/ID="(a\d+)".*?VALUE>(\w+)/gs), ([, id, tag]) => `${id} ${tag}`)).toEqual([
      'a34 n',
      'a35 vt',
      'a36 n',
      'a37 n',
    ]);
    expect(text.replace(tier, '').replace(/\n {2}<LINGUISTIC_TYPE[^>]*"word-pos"[^>]*>/, '')).toBe(
      GLOSSED_EAF.replace('>33<', '>37<'),
    );
  });

  it('keeps CVE_REF in step with the value, and names what the vocabulary lacks', async () => {
    const entry = (tag: string) =>
      `<CV_ENTRY_ML CVE_ID="id-${tag}"><CVE_VALUE LANG_REF="und">${tag}</CVE_VALUE></CV_ENTRY_ML>`;
    const file = WORD_TAGGED_EAF.replace('LINGUISTIC_TYPE_ID="classes"', '$& CONTROLLED_VOCABULARY_REF="cv"')
      .replace('><ANNOTATION_VALUE>n<', ' CVE_REF="id-n"$&')
      .replace(
        '</ANNOTATION_DOCUMENT>',
        `<CONTROLLED_VOCABULARY CV_ID="cv">${entry('n')}${entry('v')}</CONTROLLED_VOCABULARY>$&`,
      );
    expect((await rewritten(file, setting(0, 0, { tag: 'v' }))).text).toContain('CVE_REF="id-v"><ANNOTATION_VALUE>v<');
    expect((await rewritten(file, setting(0, 1, { tag: 'v' }))).text).toMatch(/CVE_REF="id-v">\s*<ANNOTATION_VALUE>v</);
    const { text, warnings } = await rewritten(file, setting(0, 0, { tag: 'adj' }));
    expect(text).not.toContain('CVE_REF');
    expect(warnings).toEqual([expect.stringContaining('lacks "adj"')]);
  });

  it('writes the words of a bare utterance as they are here', async () => {
    const { bytes, warnings } = await rewritten(GLOSSED_EAF, (all) =>
      setting(1, 2, { tag: 'n' })(all.with(1, splitToken(all[1], 2, ['ti', 'mu']))),
    );
    expect(glossed((await read(bytes)).sentences)[1]).toBe('𞤀ha ,/punct ti/n mu !/punct');
    expect(warnings).toEqual([]);
  });

  it('says that it cannot add words to a tier with times', async () => {
    const file = eafFile('tx: timu kalañi | sopo', 'wd ~ tx: timu kalañi');
    const { text, warnings } = await rewritten(file, setting(1, 0, { tag: 'n' }));
    expect([text, warnings]).toEqual([file, [expect.stringContaining('1 sentence ("sopo") are not written')]]);
  });
});

const TAGGED_EAF = eafFile('tx: timu kalañi sopo', 'wd < tx: timu kalañi sopo', 'pos = wd: n | v | n');

describe.each(Object.entries({ GLOSSED_FLEXTEXT, TAGGED_EAF }))('a change of words in %s', (_, file) => {
  it.each<[string, (each: Sentence) => Sentence[], string]>([
    ['split', (each) => [splitToken(each, 1, ['kala', 'ñi'])], 'Words were split'],
    ['join', (each) => [mergeTokens(each, 1)], 'Words were split'],
    ['deletion', (each) => [deleteToken(each, 1)], 'Words were split'],
    ['new sentence', (each) => splitSentence(each, 1), 'Sentences were split'],
  ])('is named in a warning, and the other values are written: %s', async (_, change, warning) => {
    const tagged = setting(0, 0, { tag: 'x' });
    const { text, warnings } = await rewritten(file, (all) => tagged([...change(all[0]), ...all.slice(1)]));
    expect(text).toBe((await rewritten(file, tagged)).text);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });
});

const PASTED = [
  { ...sentence('timu/n kala/v ./punct'), speaker: 'Ama', reference: '1', freeTranslation: 'A & b' },
  sentence('sopo veka'),
];

describe.each(['flextext', 'eaf'])('a new %s file', (format) => {
  it('keeps what is known of each sentence', async () => {
    const { sentences } = await read((await writeCorpus(PASTED, { format })).bytes);
    expect(glossed(sentences)).toEqual(['timu/n kala/v ./punct', 'sopo veka']);
    expect(sentences[0]).toMatchObject({ speaker: 'Ama', reference: '1', freeTranslation: 'A & b', approved: true });
  });

  it.skipIf(!canValidate)('is valid (needs the schemas and xmllint)', async () => {
    expect(schemaErrors((await writeCorpus(PASTED, { format })).bytes, format)).toEqual([]);
    expect(schemaErrors(utf8('<wrong/>'), format)).not.toEqual([]);
  });
});

function annotated(sentences: Sentence[]): Sentence[] {
  const values = { tag: 'x', origin: 'linguist', lemma: 'l', features: 'A=B', gloss: 'g' } as const;
  return sentences.map((each) => ({
    ...each,
    approved: true,
    tokens: each.tokens.map((token) => ({ ...token, ...values, draftLayers: [] })),
  }));
}

async function expectNoNewErrors(bytes: Uint8Array): Promise<void> {
  const written = await rewritten(bytes, annotated);
  expect(written.bytes.length).toBeGreaterThan(bytes.length);
  expect(schemaErrors(written.bytes, written.format)).toEqual(schemaErrors(bytes, written.format));
}

it.skipIf(!canValidate).each(FILES)('%s gains no error by a splice (needs the schemas and xmllint)', (_, file) =>
  expectNoNewErrors(utf8(file)),
);

describe.skipIf(!hasFieldFiles)('real files (needs them)', () => {
  const SAMPLES = [
    ['apalai.flextext', 61, 311],
    ['wan.eaf', 166, 1176],
    ['gorwaa.eaf', 57, 469],
    ['bororo.eaf', 2, 6],
    ['english.eaf', 22, 109],
    ['turkish.eaf', 9, 60],
  ] as const;

  it.each(SAMPLES)('%s is read whole, and returns byte for byte', async (name, sentences, words) => {
    const file = readFileSync(fieldPath(name));
    const { bytes, edited } = await rewritten(file, (same) => same);
    const forms = edited.flatMap(({ tokens }) => tokens.filter(({ form }) => !isPunctuation(form)));
    expect([edited.length, forms.length, file.equals(bytes)]).toEqual([sentences, words, true]);
  });

  it.skipIf(!canValidate).each(SAMPLES)('%s gains no error by a splice (needs xmllint)', (name) =>
    expectNoNewErrors(readFileSync(fieldPath(name))),
  );
});

describe('an ELAN file with a line of tags for each sentence', () => {
  const file = eafFile('tx: timu kalañi sopo | sopo nuveka', 'pos = tx: n v n | n v');

  it('returns as it was, and after an edit has words for that sentence alone', async () => {
    expect((await rewritten(file, (sentences) => sentences)).text).toBe(file);
    const { bytes, text } = await rewritten(file, setting(0, 2, { tag: 'adv' }));
    expect(glossed((await read(bytes)).sentences)).toEqual(['timu/n kalañi/v sopo/adv', 'sopo/n nuveka/v']);
    expect(text).not.toContain('>nuveka<');
  });
});
