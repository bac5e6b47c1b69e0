// Layers, checked words and references, through each format that has a place for them.
import { describe, expect, it } from 'vitest';
import { withCarriedLayers } from '../corpus/carried-layers';
import { WORD_LAYERS } from '../corpus/layers';
import type { Sentence, Token } from '../corpus/sentence';
import { conllu, notated, textFile, textOf, TREEBANK } from '../testing/files';
import { sentence } from '../testing/notation';
import { readCorpus } from './read';
import type { ReadOptions, ReadResult, WriteOptions } from './types';
import { EXTENSIONS, writeCorpus } from './write';

const MARKING = ['conllu', 'csv', 'xlsx', 'jsonl', 'vertical'];
const layers = WORD_LAYERS;

const read = (text: string, options?: ReadOptions): Promise<ReadResult> => readCorpus(textFile(text), options);

async function written(sentences: Sentence[], options: WriteOptions): Promise<string> {
  return textOf((await writeCorpus(sentences, options)).bytes);
}

async function throughFile(sentences: Sentence[], options: WriteOptions): Promise<Sentence[]> {
  const { bytes } = await writeCorpus(sentences, options);
  return (await readCorpus({ name: `a.${EXTENSIONS[options.format]}`, bytes }, { layers })).sentences;
}

function withTokens(notation: string, changes: Partial<Token>[], approved = true): Sentence {
  return { approved, tokens: sentence(notation).tokens.map((token, at) => ({ ...token, ...changes[at] })) };
}

describe('layers', () => {
  const values = [
    { lemma: 'ox', features: 'Case=Nom|Number=Plur', gloss: 'ox|PL \\p <&>' },
    { lemma: 'go on', features: '', gloss: '=go.PST' },
    { lemma: '.', features: '', gloss: '' },
  ];
  const glossed = [withTokens('oxen/NOUN went/VERB ./PUNCT', values)];

  it.each([...MARKING, 'tsv'])('read back from %s', async (format) => {
    const [back] = await throughFile(glossed, { format, layers });
    expect(back.tokens).toMatchObject(values);
    expect(notated([back])).toEqual(notated(glossed));
  });

  it('are in TSV only on request, under a header', async () => {
    expect(await written(glossed, { format: 'tsv' })).toBe('oxen\tNOUN\nwent\tVERB\n.\tPUNCT\n\n');
    expect(await written(glossed, { format: 'tsv', layers: ['lemma'] })).toMatch(/^word\ttag\tlemma\noxen\tNOUN\tox\n/);
  });

  it('are reported, and only carried until they are asked for', async () => {
    const result = await read(TREEBANK);
    expect([result.layers, result.sentences[0].tokens[0].lemma]).toEqual([layers, undefined]);
    const [stored] = withCarriedLayers(result.sentences, layers);
    expect(stored.tokens[3]).toMatchObject({ lemma: 'go', features: '', gloss: 'go' });
    expect(stored.tokens[0].gloss).toBeUndefined();
  });

  it('leave CoNLL-U as it was, but for the value that is edited', async () => {
    const text = TREEBANK.replace('Case=Nom', 'Person=1|Case=Nom');
    const { sentences } = await read(text, { layers });
    expect(await written(sentences, { format: 'conllu' })).toBe(text);
    Object.assign(sentences[0].tokens[3], { lemma: 'wend', gloss: 'leave' });
    const edited = text.replace('4\tgo\tgo', '4\tgo\twend').replace('Gloss=go', 'Gloss=leave');
    expect(await written(sentences, { format: 'conllu' })).toBe(edited);
  });

  it("go back into a table's own column", async () => {
    const { sentences } = await read('word,tag,note,Lemmas\noxen,N,old,ox\nwent,V,,_\n', { layers });
    sentences[0].tokens[0].lemma = 'OX';
    expect(await written(sentences, { format: 'csv' })).toBe(
      'sentence,word,tag,note,Lemmas\r\n1,oxen,N,old,OX\r\n1,went,V,,_\r\n',
    );
  });

  it('are drafts where the tags are', async () => {
    const [first] = (await read(TREEBANK, { layers: ['lemma'], tags: 'drafts' })).sentences;
    expect(first.tokens[0].draftLayers).toEqual(['lemma']);
    const suggested = withTokens('a/N b/V', [{ lemma: 'x' }, { lemma: 'y', draftLayers: ['lemma'] }], false);
    expect(await written([suggested], { format: 'jsonl' })).toContain('"lemmas":["x",""]');
  });
});

describe('checked words', () => {
  const partly = withTokens('a/N b/V c/N', [{ checked: 'here' }, { origin: 'draft' }, {}], false);
  const wholly = withTokens('d/N', [{ checked: 'here' }], false);
  const corpus = [sentence('z/V'), partly, wholly];
  const states = (sentences: Sentence[]): unknown[] =>
    sentences.map(({ approved, tokens }) => [approved, ...tokens.map(({ origin, checked }) => checked ?? origin)]);

  it.each(MARKING)('are told from suggestions in %s', async (format) => {
    const back = await throughFile(corpus, { format, includeUnapproved: true });
    expect(notated(back)).toEqual(['z/V', 'a/N b/V c/N', 'd/N']);
    expect(states(back)).toEqual([
      [true, 'linguist'],
      [false, 'imported', 'draft', 'draft'],
      [false, 'imported'],
    ]);
  });

  it.each([...MARKING, 'tsv', 'slash'])('are written unasked to %s', async (format) => {
    const [back] = await throughFile([partly], { format });
    expect(notated([back])).toEqual(['a/N b c']);
    expect(back.tokens[0]).toMatchObject({ origin: 'linguist', checked: 'imported' });
  });

  it('keep their marks in CoNLL-U until the sentence is approved', async () => {
    const text = conllu(
      '# approved = no',
      '1 a _ NOUN _ _ _ _ _ SpaceAfter=No|Checked=Yes',
      '2 b _ VERB _ _ _ _ _ Suggested=Yes',
    );
    const { sentences } = await read(text);
    expect(await written(sentences, { format: 'conllu', includeUnapproved: true })).toBe(text);
    expect(await written([{ ...sentences[0], approved: true }], { format: 'conllu' })).not.toMatch(
      /Checked|Suggested|approved/,
    );
  });
});

describe('references', () => {
  it.each(MARKING)('read back from %s', async (format) => {
    const back = await throughFile([{ ...sentence('a/N b/V'), reference: 'GEN 1:1' }, sentence('c/N')], { format });
    expect(back.map(({ reference }) => reference)).toEqual(['GEN 1:1', undefined]);
  });
});

describe('what other tools expect', () => {
  it('jsonl has tokens and tags', async () => {
    expect(await written([sentence('a/N b/V')], { format: 'jsonl' })).toBe('{"tokens":["a","b"],"tags":["N","V"]}\n');
  });

  it('vertical keeps its structure, also when sentences are left out', async () => {
    const lines = [
      '<doc id="a" genre="tale">',
      '<p>',
      '<s n="1">',
      'R&amp;D\tN',
      '<g/>',
      '.\tP',
      '</s>',
      '</p>',
      '<p>',
      '<s>',
      'go\tV',
      '</s>',
      '</p>',
      '</doc>',
      '',
    ];
    const { sentences } = await read(lines.join('\n'));
    expect(notated(sentences)).toEqual(['R&D/N ./P', 'go/V']);
    expect(await written(sentences, { format: 'vertical' })).toBe(lines.join('\n'));
    expect(await written(sentences.slice(1), { format: 'vertical' })).toBe(lines.toSpliced(1, 7).join('\n'));
  });
});
