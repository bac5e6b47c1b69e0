import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formsOf, toTagged, type Sentence } from '../corpus/sentence';
import { tokenize } from '../tokenizer/tokenize';
import { DEFAULT_TOKENIZER_SETTINGS } from '../tokenizer/settings';
import { corpusPath, hasCorpora } from '../testing/corpora';
import { conllu, notated, textFile, textOf, TREEBANK } from '../testing/files';
import { sentence } from '../testing/notation';
import { readCorpus } from './read';
import { isPunctuation } from './field/interlinear';
import { formatNamed, namesOf, WRITTEN_FORMATS } from './list';
import type { ReadOptions, WriteOptions } from './types';
import { EXTENSIONS, writeCorpus, writeSplit } from './write';

const TAGGED_FORMATS = namesOf(WRITTEN_FORMATS.filter(({ holds }) => holds?.includes('tags')));

async function stored(text: string, options?: ReadOptions): Promise<Sentence[]> {
  return JSON.parse(JSON.stringify((await readCorpus(textFile(text), options)).sentences));
}

async function written(sentences: Sentence[], options: WriteOptions): Promise<string> {
  return textOf((await writeCorpus(sentences, options)).bytes);
}

async function throughFile(sentences: Sentence[], options: WriteOptions, read?: ReadOptions): Promise<Sentence[]> {
  const { bytes } = await writeCorpus(sentences, options);
  return (await readCorpus({ name: `a.${EXTENSIONS[options.format]}`, bytes }, read)).sentences;
}

describe('what is written reads back the same', () => {
  const awkward = fc.constantFrom(...'/\\\'"=-+.,;_#& aN01', '\\u0020', '_x0041_', 'TRUE', '__proto__', '𞤀', '\u00A0');
  const word = fc
    .oneof(fc.string({ unit: awkward, maxLength: 4 }), fc.string({ unit: 'grapheme', maxLength: 3 }))
    // CoNLL-U is written in NFC, which has a test of its own.
    .map((text) => text.normalize('NFC'))
    .filter((text) => text !== '' && text === text.trim());
  const tag = fc.option(
    word.filter((text) => text !== '_'),
    { nil: undefined },
  );
  const corpus = fc.array(fc.array(fc.record({ form: word, tag }), { minLength: 1 }), { minLength: 1, maxLength: 4 });

  it.each(namesOf(WRITTEN_FORMATS))('%s', async (format) => {
    await fc.assert(
      fc.asyncProperty(corpus, async (lines) => {
        // The field tools keep no tag on punctuation, and it gets one when it is read.
        for (const token of formatNamed(format).splices ? lines.flat() : [])
          if (isPunctuation(token.form)) token.form += 'a';
        const sentences = lines.map((tokens) => ({
          tokens: tokens.map((token) => ({ ...token, after: ' ' })),
          approved: tokens.every((token) => token.tag),
        }));
        const back = await throughFile(sentences, { format, includeUnapproved: true }, { format });
        const view = TAGGED_FORMATS.includes(format) ? (each: Sentence) => [toTagged(each), each.approved] : formsOf;
        expect(back.map(view)).toEqual(sentences.map(view));
      }),
      { numRuns: 150 },
    );
  });
});

describe('unapproved sentences', () => {
  const sentences = [sentence('a/N b/V'), { ...sentence('c/N d/V'), approved: false }];

  it.each(TAGGED_FORMATS)('lose their tags in %s', async (format) => {
    const back = await throughFile(sentences, { format });
    expect(notated(back)).toEqual(['a/N b/V', 'c d']);
    expect(back.map((each) => each.approved)).toEqual([true, false]);
  });

  it.each(['conllu', 'csv', 'xlsx'] as const)('are marked in %s when their tags are asked for', async (format) => {
    const back = await throughFile(sentences, { format, includeUnapproved: true });
    expect(notated(back)).toEqual(['a/N b/V', 'c/N d/V']);
    expect(back.map((each) => each.tokens[0].origin)).toEqual(['linguist', 'draft']);
  });

  it.each(['tsv', 'slash'] as const)('bring a warning in %s', async (format) => {
    const { warnings } = await writeCorpus(sentences, { format, includeUnapproved: true });
    expect(warnings).toEqual([expect.stringContaining('1 unapproved sentence')]);
  });

  it("are not approved by a treebank's other tag column", async () => {
    const drafts = await stored(TREEBANK, { column: 'xpos', tags: 'drafts' });
    expect((await throughFile(drafts, { format: 'conllu' }))[0].approved).toBe(false);
  });
});

describe('tables', () => {
  it('guards what a spreadsheet would run or respell', async () => {
    const text = await written([sentence("=SUM(A1)/X -tti/X +1/X @home/X 007/X 7/X 's/X '=/X")], { format: 'csv' });
    const words = text
      .trim()
      .split('\r\n')
      .map((row) => row.split(',')[1]);
    expect(words).toEqual(['word', "'=SUM(A1)", "'-tti", "'+1", "'@home", "'007", '7', "'s", "''="]);
  });

  it('brings other columns back out', async () => {
    const sentences = await stored('gloss,word,tag\ndog,saree,N\n');
    expect(await written(sentences, { format: 'csv' })).toBe('sentence,word,tag,gloss\r\n1,saree,N,dog\r\n');
    expect(await written(sentences, { format: 'tsv' })).toBe('saree\tN\tdog\n\n');
  });
});

describe('CoNLL-U', () => {
  it('differs in one field when one tag is changed', async () => {
    const sentences = await stored(TREEBANK, { column: 'xpos' });
    sentences[0].tokens[0].tag = 'NN';
    expect(await written(sentences, { format: 'conllu' })).toBe(TREEBANK.replace('PRP', 'NN'));
  });

  it('leaves a partly tagged sentence as it came', async () => {
    const text = TREEBANK.replace('PRON', '_');
    expect(await written(await stored(text), { format: 'conllu' })).toBe(text);
  });

  it("puts a project's own tags in XPOS", async () => {
    const [own] = tokenize('Deemte.', DEFAULT_TOKENIZER_SETTINGS);
    const tokens = own.tokens.map((token, at) => ({ ...token, tag: ['VV', 'PN'][at] }));
    const tagset = { tags: [{ name: 'VV', universal: 'VERB' as const }] };
    const { bytes, warnings } = await writeCorpus([{ tokens, approved: true }], { format: 'conllu', tagset });
    expect(textOf(bytes)).toBe(
      conllu(
        '# tag_column = xpos',
        '# sent_id = 1',
        '# text = Deemte.',
        '1 Deemte _ VERB VV _ _ _ _ SpaceAfter=No',
        '2 . _ _ PN _ _ _ _ _',
      ),
    );
    expect(warnings).toEqual([expect.stringContaining('"PN"')]);
  });

  it('gives a new sentence an id that no imported one has', async () => {
    const imported = await stored(TREEBANK.replace('= a', '= 1'));
    expect(await written([sentence('a/X'), ...imported], { format: 'conllu' })).toMatch(/^# sent_id = 2\n/);
  });

  it.skipIf(!hasCorpora)('gives real treebanks back byte for byte (needs the corpora)', async () => {
    for (const name of readdirSync(corpusPath('conllu'))) {
      const text = readFileSync(corpusPath(`conllu/${name}`), 'utf8');
      for (const column of ['upos', 'xpos'] as const) {
        const back = await written(await stored(text, { column }), { format: 'conllu' });
        expect(back === text, `${name} by ${column}`).toBe(true);
      }
    }
  });
});

describe('writeSplit', () => {
  const sentences = Array.from({ length: 10 }, (_, at) => sentence(`w${at}/N`));

  it('packs train, dev and test', async () => {
    const files = Object.fromEntries((await writeSplit(sentences, { format: 'slash', name: 'a/b' })).files);
    expect(Object.keys(files)).toEqual(['a-b.train.txt', 'a-b.dev.txt', 'a-b.test.txt']);
    expect(Object.values(files).map(textOf)).toEqual([
      await written(sentences.slice(0, 8), { format: 'slash' }),
      'w8/N\n',
      'w9/N\n',
    ]);
  });

  it('refuses too few sentences', async () => {
    await expect(writeSplit(sentences.slice(0, 2), { format: 'tsv', name: 'a' })).rejects.toThrow(/only 2 sentences/);
  });
});
