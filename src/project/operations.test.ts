import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { mergeSentences, mergeTokens, splitSentence, splitToken } from '../corpus/edits';
import { readCorpus } from '../formats/read';
import { parseRules, ruleText } from '../rules/text';
import { sentence, tagged } from '../testing/notation';
import { linesOf, patched, projectWith, withWord, wordIn } from '../testing/project';
import { isEmptied } from './backup-extent';
import { deleteTagPatch, dropDraftsPatch, renameTagPatch, retagPatch } from './bulk-edits';
import { exportCorpusFile } from './export';
import { importPatch, NEW_PROJECT, previewImport } from './import';
import { inferTagset } from './infer-tagset';
import { layersPatch } from './layers';
import { learningEffect } from './learning-effect';
import { completePatch } from './patch';
import { readProjectFile, backupFile } from './project-file';
import { openingPatch, replacingPatch } from './restore';
import { goalCorpus } from './snapshot';
import { trainingData } from './training-data';
import { listFile, listPreview, readList } from './word-lists';

const fileOf = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
const names = ({ tags }) => tags.map(({ name }) => name);
const itemOf = async (text, choices = {}) => ({
  name: 'new',
  role: 'training',
  options: {},
  result: await readCorpus(fileOf('new.txt', text)),
  ...choices,
});
function counter() {
  let count = 0;
  return () => `id${count++}-`;
}

describe('what is learned from', () => {
  const project = projectWith(
    { training: ['a/DET', 'b'], 'held-out': ['held/X', 'out'], ignored: ['ignored/X', 'too'] },
    { borrowed: [tagged('c/X')] },
  );

  it('is the training texts and then a colleague’s sentences, and nothing of a held-out or ignored text', () => {
    expect(trainingData(project)).toEqual({ partial: [], goal: [tagged('a/DET'), tagged('c/X')], untagged: [['b']] });
    expect(goalCorpus(project).map(({ id }) => id)).toEqual(['training0']);
  });

  const effect = (patch, inverse = {}) => learningEffect(completePatch(patch), completePatch(inverse));
  const [, todo] = project.sentences;
  const [, checked] = withWord(project, 'b', { tag: 'X', origin: 'linguist', checked: 'here' }).sentences;

  it.each([
    ['a note', { sentences: [{ ...todo, note: 'n' }] }, { sentences: [todo] }, 'none'],
    ['an approval', { sentences: [project.sentences[0]] }, {}, 'relearn'],
    ['a checked word', { sentences: [checked] }, { sentences: [todo] }, 'relearn'],
    ['a check taken back', { sentences: [todo] }, { sentences: [checked] }, 'relearn'],
    ['a new text with checked words', { sentences: [checked] }, { removeTexts: ['training'] }, 'rebuild'],
    [
      'a tag that is removed',
      { parts: { tagset: { tags: [] } } },
      { parts: { tagset: project.parts.tagset } },
      'rebuild',
    ],
    ['a layer', { parts: { layers: ['lemma'] } }, {}, 'rebuild'],
    ['a role', { texts: [{ ...project.texts[0], role: 'held-out' }] }, { texts: [project.texts[0]] }, 'rebuild'],
  ])('follows %s', (_, patch, inverse, expected) => {
    expect(effect(patch, inverse)).toBe(expected);
  });
});

describe('importing', () => {
  it('adds texts after the present ones, with their roles and new tags', async () => {
    const project = projectWith({ training: ['a/DET'] });
    const items = [await itemOf('b/IDEO c/NOUN'), await itemOf('d/VERB e/X', { role: 'held-out' })];
    const after = patched(project, importPatch(project, items, counter()));
    expect(linesOf(after)).toEqual(['a/DET', 'b/IDEO c/NOUN', 'd/VERB e/X']);
    expect(after.texts.slice(1)).toMatchObject([
      { id: 'id0-', order: 1, role: 'training' },
      { id: 'id1-', order: 2, role: 'held-out' },
    ]);
    expect(names(after.parts.tagset)).toEqual([...names(project.parts.tagset), 'IDEO']);
  });

  it('previews a second copy, new tags and tags that differ in case', async () => {
    const project = projectWith({ training: ['a dog'] });
    const item = await itemOf('a/DET dog/noun');
    expect(previewImport(project, item)).toMatchObject({
      sameAs: 'training',
      newTags: ['noun'],
      similarTags: [['noun', 'NOUN']],
    });
    const merging = { ...item, options: { mergeSimilarTags: true } };
    expect(linesOf(importPatch(project, [merging], counter()))).toEqual(['a/DET dog/NOUN']);
  });

  it.each([
    ['the/DT dog/NN ran/VBD', 'NN'],
    ['a/DET a/DET a/DET a/DET a/DET a/DET a/DET b/NOUN c/P1 d/P2', 'NOUN'],
    ['a/DET b/n c/v', undefined],
  ])('gives a new project the tagset that the command line infers for %s', async (text, noun) => {
    const item = await itemOf(text);
    const { tagset } = importPatch(NEW_PROJECT, [item], counter()).parts;
    expect(tagset).toEqual(inferTagset(item.result.tags));
    expect(tagset.noun).toBe(noun);
  });

  it('keeps the tagset of a project that has a text', async () => {
    const project = projectWith({ training: ['a'] });
    const { tagset } = importPatch(project, [await itemOf('the/DT dog/NN')], counter()).parts;
    expect(names(tagset)).toEqual([...names(project.parts.tagset), 'DT', 'NN']);
  });
});

describe('exporting', () => {
  const project = withWord(projectWith({ training: ['a/DET b/NOUN', 'c d'], 'held-out': ['e/X'] }), 'c', {
    tag: 'ADJ',
    origin: 'draft',
  });
  const exported = async (choices) =>
    textOf(
      (
        await exportCorpusFile(project, { format: 'slash', textId: '', ...choices }, async () => ({
          tagsOf: (each) => each.tokens.map(() => 'SYM'),
          layers: { names: [] },
        }))
      ).file,
    );

  it('writes the approved sentences of the project or of one text', async () => {
    expect(await exported({ approvedOnly: true })).toBe('a/DET b/NOUN\ne/X\n');
    expect(await exported({ approvedOnly: true, textId: 'held-out' })).toBe('e/X\n');
    await expect(exported({ approvedOnly: true, textId: 'none' })).rejects.toThrow('no approved sentences');
  });

  it('puts a held-out text in the test file of a split, and in no other', async () => {
    const choices = { format: 'slash', textId: '', approvedOnly: true, shares: [100, 0, 0] };
    const files = Object.entries(unzipSync((await exportCorpusFile(project, choices)).file.bytes));
    const holding = files.filter(([, bytes]) => textOf({ bytes }).includes('e/X'));
    expect(holding.map(([name]) => name)).toEqual([expect.stringContaining('test')]);
  });

  it('marks the suggestion for a projected word like any other', async () => {
    const projected = withWord(project, 'd', { tag: 'VERB', origin: 'projected' });
    const tagger = { tagsOf: ({ tokens }) => tokens.map(() => 'SYM'), layers: { names: [] } };
    const choices = { format: 'conllu', textId: '', includeUnapproved: true };
    const { file } = await exportCorpusFile(projected, choices, async () => tagger);
    expect(textOf(file)).toMatch(/\td\t_\tSYM\t.*Suggested=Yes/);
  });

  it('fills in suggestions only when asked, and never over a draft', async () => {
    expect(await exported({ includeUnapproved: true })).toContain('c/ADJ d/SYM');
    expect(await exported({})).not.toContain('SYM');
  });
});

describe('bulk edits', () => {
  const project = withWord(
    projectWith(
      { training: ['a/ADJ b/ADV c/ADJ', 'd/NOUN'] },
      {
        dictionary: [{ word: 'a', tags: ['ADJ', 'ADV'], lemma: 'A' }],
        ownRules: parseRules('NOUN -> ADJ if next tag is ADJ').rules,
        borrowed: [{ ...tagged('z/ADJ'), layers: { lemma: ['Z'] } }],
        tagMap: [
          ['JJ', 'ADJ'],
          ['UH', 'INTJ'],
        ],
      },
    ),
    'a',
    { lemma: 'A', checked: 'here' },
  );

  it('retags several words of one sentence', () => {
    const places = [0, 2].map((at) => ({ id: 'training0', at }));
    expect(linesOf(patched(project, retagPatch(project.sentences, places, 'X')))).toEqual(['a/X b/ADV c/X', 'd/NOUN']);
    expect(() => retagPatch(project.sentences, [{ id: 'training0', at: 3 }], 'X')).toThrow('no longer');
  });

  it('merges a tag into another wherever it is named, and keeps layers and checks', () => {
    const after = patched(project, renameTagPatch(project, 'ADJ', 'ADV'));
    expect(JSON.stringify(after)).not.toContain('ADJ');
    expect(wordIn(after, 'a')).toMatchObject({ tag: 'ADV', lemma: 'A', checked: 'here' });
    expect(after.parts).toMatchObject({
      dictionary: [{ tags: ['ADV'], lemma: 'A' }],
      borrowed: [{ layers: { lemma: ['Z'] } }],
    });
    expect(after.parts.ownRules.map(ruleText)).toEqual(['NOUN -> ADV if next tag is ADV']);
  });

  it('deletes only a tag that nothing uses', () => {
    expect(() => deleteTagPatch(projectWith({ ignored: ['a/X'] }), 'X')).toThrow('is used');
    expect(() => deleteTagPatch(project, 'INTJ')).toThrow('is used');
    const { tagset } = deleteTagPatch(project, 'PROPN').parts;
    expect([names(tagset).includes('PROPN'), tagset.properNoun, tagset.noun]).toEqual([false, undefined, 'NOUN']);
  });

  it('drops a draft in any layer, and keeps the linguist’s value beside it', () => {
    const drafted = withWord(projectWith({ training: ['a'] }), 'a', { lemma: 'L', gloss: 'G', draftLayers: ['lemma'] });
    expect(dropDraftsPatch(drafted.sentences).sentences[0].tokens).toEqual([{ form: 'a', after: ' ', gloss: 'G' }]);
  });

  it('drops drafts and nothing else', () => {
    const drafted = withWord(projectWith({ training: ['a/DET b'] }), 'b', { tag: 'X', origin: 'draft' });
    expect(linesOf(dropDraftsPatch(drafted.sentences))).toEqual(['a/DET b']);
    expect(() => dropDraftsPatch(project.sentences)).toThrow('no draft tags');
  });
});

describe('turning layers on and off', () => {
  const carrying = (line, cells) => ({
    ...sentence(line),
    tokens: sentence(line).tokens.map((token) => ({ ...token, carried: { cells } })),
    carried: { headers: ['Gloss', 'Lemma'] },
  });
  const project = projectWith({ training: [carrying('cats/NOUN', ['feline', 'cat'])], ignored: ['plain/X'] });

  it('makes the carried values of that layer editable, and writes no other sentence', () => {
    const patch = layersPatch(project, ['gloss']);
    expect(patch.sentences).toHaveLength(1);
    const word = wordIn(patched(project, patch), 'cats');
    expect([word.gloss, word.lemma]).toEqual(['feline', undefined]);
  });

  it('keeps values and checks through the splitting and joining of sentences and words', () => {
    const values = { checked: 'here', lemma: 'cat', features: '', gloss: 'g', editedLayers: ['lemma'] };
    const [whole] = withWord(projectWith({ training: ['the cats/NOUN ran off'] }), 'cats', values).sentences;
    const joined = mergeSentences(...splitSentence(whole, 1));
    const edited = splitToken(mergeTokens(joined, 2), 1, ['cat', 's']);
    expect(edited.tokens.slice(1, 3)).toEqual([
      { form: 'cat', after: '', tag: 'NOUN', origin: 'linguist', ...values },
      { form: 's', after: ' ' },
    ]);
  });

  it('keeps an edited value through off and on', () => {
    const edited = withWord(patched(project, layersPatch(project, ['gloss'])), 'cats', { gloss: 'pet' });
    const off = patched(edited, layersPatch(edited, []));
    const on = patched(off, layersPatch(off, ['gloss', 'lemma']));
    expect([off.parts.layers, on.parts.layers]).toEqual([[], ['lemma', 'gloss']]);
    expect(wordIn(on, 'cats')).toMatchObject({ gloss: 'pet', lemma: 'cat' });
  });
});

describe('restoring', () => {
  const values = {
    checked: 'here',
    lemma: 'A',
    features: '',
    gloss: 'g',
    draftLayers: ['gloss'],
    editedLayers: ['lemma'],
  };
  const project = withWord(projectWith({ training: ['a/DET b'] }, { name: 'P', layers: ['lemma'] }), 'a', values);
  const file = readProjectFile(backupFile(project, 'p', 0).bytes);

  it('gives back the whole project, under another name beside the original', () => {
    expect(patched(projectWith({}), openingPatch(file, false))).toEqual(project);
    expect(openingPatch(file, true).parts.name).toBe('P (restored)');
  });

  it('leaves nothing of a project that it replaces', () => {
    const later = projectWith({ training: ['x', 'y'], ignored: ['z'] });
    const ids = new Map([
      ['training', ['training0', 'training1']],
      ['ignored', ['ignored0']],
    ]);
    expect(patched(later, replacingPatch(ids, file))).toEqual(project);
  });
});

describe('whether a project was emptied since its backup', () => {
  const backup = { textIds: ['a', 'b'], approvedTokens: 1000 };

  it.each([
    [backup, { textIds: [], approvedTokens: 0 }, true],
    [{ textIds: ['a'], approvedTokens: 0 }, { textIds: ['new'], approvedTokens: 0 }, true],
    [backup, { textIds: ['b'], approvedTokens: 499 }, true],
    [backup, { textIds: ['b'], approvedTokens: 500 }, false],
    [{ textIds: ['a'], approvedTokens: 20 }, { textIds: ['a'], approvedTokens: 0 }, false],
    [{ textIds: [], approvedTokens: 0 }, { textIds: [], approvedTokens: 0 }, false],
  ])('from %j to %j: %s', (before, now, expected) => {
    expect(isEmptied(before, now)).toBe(expected);
  });
});

describe('word lists', () => {
  const { parts } = projectWith({}, { dictionary: [{ word: 'a', tags: ['DET'] }] });
  const target = { parts, hasDecided: true };
  const input = { name: 'dictionary', file: fileOf('d.tsv', 'a\tX\nb\tIDEO\n'), options: {}, replace: false };

  it('adds to a list or replaces it, and adds its new tags', async () => {
    expect((await readList(target, input)).parts.dictionary.map(({ tags }) => tags)).toEqual([['DET', 'X'], ['IDEO']]);
    expect((await readList(target, { ...input, replace: true })).parts.dictionary[0].tags).toEqual(['X']);
    expect(await listPreview(target, input)).toMatchObject({ count: 2, newTags: ['IDEO'] });
  });

  it('reads back the list that it writes', async () => {
    const file = await listFile(parts, { name: 'dictionary', title: 'D', format: 'csv' });
    expect((await readList(target, { ...input, file, replace: true })).parts.dictionary).toEqual(parts.dictionary);
  });

  it('does not replace the tags that approved sentences use', async () => {
    await expect(readList(target, { ...input, name: 'tagset', replace: true })).rejects.toThrow('cannot be replaced');
  });
});
