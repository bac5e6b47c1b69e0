import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Tagset } from '../../corpus/tagset';
import { corpusPath, hasCorpora } from '../../testing/corpora';
import { textFile } from '../../testing/files';
import type { InputFile } from '../types';
import { readBilingualDictionary, readDictionary, writeBilingualDictionary, writeDictionary } from './dictionary';
import { readAffixRules, readMorphemes, readRoots, writeAffixRules, writeMorphemes, writeRoots } from './morphology';
import { readTagset, writeTagset } from './tagset';

describe('readDictionary', () => {
  const expected = [
    { word: 'run', tags: ['V', 'N', 'J'] },
    { word: 'dog', tags: ['N'] },
  ];

  it.each([
    ['a.tsv', 'run\tV\tN, J\ndog\tN'],
    ['a.txt', 'run V N J\r\ndog N\r\n'],
    ['a.txt', 'run,V,N J\ndog,N,-'],
    ['a.csv', 'My words;;\n\nOther possible tags;Most likely tag;WORD\nN;V;run\n;;\n;N; dog \n;J;run'],
    ['a.csv', 'Kadazan,Tags\nrun,"V, N, J"\ndog,N'],
  ])('reads %s: %j', async (name, text) => {
    expect((await readDictionary(textFile(text, name))).entries).toEqual(expected);
  });

  it('keeps the readings of a word apart, and orders their features', async () => {
    const rows = ['Form,POS,Lemma,Feats', 'saw,V,,', 'saw,V,see,Tense=Past|Mood=Ind', 'saw,N,saw,_', 'saw,X,saw,'];
    expect((await readDictionary(textFile(rows.join('\n'), 'a.csv'))).entries).toEqual([
      { word: 'saw', tags: ['V'], lemma: 'see', features: 'Mood=Ind|Tense=Past' },
      { word: 'saw', tags: ['N', 'X'], lemma: 'saw' },
    ]);
  });

  it('reads a list of lemmas as its words', async () => {
    const { entries } = await readDictionary(textFile('lemma,pos,notes\ndog,N,rare', 'a.csv'));
    expect(entries).toEqual([{ word: 'dog', tags: ['N'] }]);
  });

  it('does not take glosses for tags', async () => {
    const { entries, problems } = await readDictionary(textFile('saree\tNN\ta small dog'));
    expect(entries).toEqual([{ word: 'saree', tags: ['NN'], gloss: 'a small dog' }]);
    expect(problems).toHaveLength(1);
  });

  it('names a bad row and keeps the rest, but refuses a file of bad rows', async () => {
    expect(await readDictionary(textFile('a\tN\nb\t'))).toMatchObject({
      entries: [{ word: 'a' }],
      problems: [{ line: 2 }],
    });
    await expect(readDictionary(textFile('a\nb'))).rejects.toThrow(/no tag/);
    await expect(readDictionary(textFile('word\tgloss\na\tb'))).rejects.toThrow(/no column "tag"/);
  });
});

it('reads translations that spill into further cells', async () => {
  const { entries } = await readBilingualDictionary(textFile('dakwa,claim,accuse\nempat,four', 'a.csv'));
  expect(entries[0]).toEqual({ word: 'dakwa', translations: ['claim', 'accuse'] });
});

it("names a tagset's faults", async () => {
  const { tagset, problems } = await readTagset(textFile('tag,upos\nNN,noun\nVV,Verbal\nNN,X', 'a.csv'));
  expect(tagset.tags).toEqual([{ name: 'NN', universal: 'NOUN' }, { name: 'VV' }]);
  expect(problems.map((problem) => problem.line)).toEqual([3, 4]);
});

describe.each(['tsv', 'csv', 'xlsx'] as const)('as %s', (format) => {
  const file = (bytes: Uint8Array): InputFile => ({ name: `a.${format}`, bytes });
  const text = fc
    .string({ unit: fc.constantFrom(..."aN,;[]-=' é"), minLength: 1, maxLength: 4 })
    .filter((each) => each === each.trim());
  const texts = fc.uniqueArray(text, { minLength: 1, maxLength: 3 });

  it('dictionaries read back the same', async () => {
    await fc.assert(
      fc.asyncProperty(text, texts, text, async (word, items, gloss) => {
        const entries = [{ word, tags: items, gloss, ...(items.length > 1 && { lemma: gloss, features: 'A=B|C=D' }) }];
        expect(await readDictionary(file(await writeDictionary(entries, format)))).toEqual({ entries, problems: [] });
        const pairs = [{ word, translations: items }];
        expect((await readBilingualDictionary(file(await writeBilingualDictionary(pairs, format)))).entries).toEqual(
          pairs,
        );
      }),
    );
  });

  it('a tagset reads back the same', async () => {
    const tagset: Tagset = {
      tags: [{ name: 'NN', description: 'noun', example: 'mana, saree', universal: 'NOUN', key: 'n' }, { name: ',' }],
      noun: 'NN',
      properNoun: ',',
    };
    expect((await readTagset(file(await writeTagset(tagset, format)))).tagset).toEqual(tagset);
  });

  it("the analyser's tables read back the same", async () => {
    const roots = [{ root: 'walk', paradigm: 'regular', tag: 'V' }];
    const affixes = [{ paradigm: '', prefix: 'un', suffix: '-ed', replacement: '', tag: 'J', features: 'past|neg' }];
    const morphemes = [{ morpheme: 'ed', meaning: 'past', tag: '' }];
    expect((await readRoots(file(await writeRoots(roots, format)))).entries).toEqual(roots);
    expect((await readAffixRules(file(await writeAffixRules(affixes, format)))).entries).toEqual(affixes);
    expect((await readMorphemes(file(await writeMorphemes(morphemes, format)))).entries).toEqual(morphemes);
  });
});

it.skipIf(!hasCorpora)('reads the Hindi tables whole (needs the corpora)', async () => {
  const file = (name: string): InputFile => ({ name, bytes: readFileSync(corpusPath(name)) });
  expect((await readRoots(file('hindi/roots.tsv'))).entries).toHaveLength(25_740);
  expect((await readAffixRules(file('hindi/affixes.tsv'))).entries).toHaveLength(1_265);
});
