import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { libraryExamples } from '../scripts/library-examples.js';
import * as library from './index';
import { textFile, textOf, TREEBANK } from './testing/files';

const { loadTagger, readCorpus, tokenize, train, writeCorpus } = library;

it('exports the promised names and no others', () => {
  expect(Object.keys(library).sort()).toEqual(['loadTagger', 'readCorpus', 'tokenize', 'train', 'writeCorpus']);
});

it('does what the examples in its page of the manual say', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'brillig-examples-'));
  Object.assign(globalThis, { library });
  try {
    const path = join(folder, 'examples.mjs');
    writeFileSync(path, libraryExamples().replace(/import (.*) from 'brillig'/, 'const $1 = globalThis.library'));
    expect((await import(path)).checked).toBe(7);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

it('gives a treebank back as it came, and with a changed lemma in its place', async () => {
  const { sentences } = await readCorpus(textFile(TREEBANK).bytes);
  expect(textOf(await writeCorpus(sentences, { format: 'conllu' }))).toBe(TREEBANK);
  sentences[0].tokens[0].lemma = 'me';
  expect(textOf(await writeCorpus(sentences, { format: 'conllu' }))).toBe(TREEBANK.replace('I\tI', 'I\tme'));
});

it('keeps given tags, and learns only from approved sentences', () => {
  const word = (form: string, tag?: string) => ({ tokens: [{ form, tag }] });
  const tagger = train([
    word('a', 'N'),
    { ...word('a', 'V'), approved: false },
    { ...word('a', 'V'), approved: false },
  ]);
  expect(tagger.tag(['a'])).toEqual(['N']);
  expect(tagger.tag([])).toEqual([]);
  expect(tagger.annotate(word('a', 'V'))).toEqual(word('a', 'V'));
});

it('names the cause of a fault', async () => {
  const broken = textFile(TREEBANK.replace('4\tgo', '9\tgo')).bytes;
  await expect(readCorpus(broken, { name: 'a.conllu' })).rejects.toThrow(/^a\.conllu, line 7: The ID "9"/);
  await expect(readCorpus('text' as never)).rejects.toThrow(/Uint8Array/);
  await expect(writeCorpus(tokenize('a'), { format: 'pdf' })).rejects.toThrow(/"pdf" is not one of the formats/);
  expect(() => train(tokenize('No tags here.'))).toThrow(/No sentence is fully tagged/);
  expect(() => train([], { method: 'neural' })).toThrow(/not one of the methods blend/);
  expect(() => train([['a']] as never)).toThrow(/array of one or more tokens/);
  expect(() => train([{ tokens: [{ form: 'a', tag: 'N' }] }]).tag('a b' as never)).toThrow(/array of strings/);
  expect(() => loadTagger(new Uint8Array(9))).toThrow(/model/);
});
