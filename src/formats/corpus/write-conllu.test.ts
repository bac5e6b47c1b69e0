import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { approve, setTag } from '../../corpus/decisions';
import {
  deleteToken,
  editToken,
  insertToken,
  mergeSentences,
  mergeTokens,
  splitSentence,
  splitToken,
} from '../../corpus/edits';
import { InputError } from '../../corpus/problem';
import { formsOf, runningText, type Sentence } from '../../corpus/sentence';
import { conlluFaults } from '../../testing/conllu-faults';
import { conllu, notated, textFile, textOf, TREEBANK } from '../../testing/files';
import { sentence } from '../../testing/notation';
import { readCorpus } from '../read';
import type { ReadOptions, WriteOptions } from '../types';
import { writeCorpus, writeSplit } from '../write';

const read = async (text: string, options?: ReadOptions) =>
  (await readCorpus(textFile(text, 'a.conllu'), options)).sentences;
const write = async (sentences: Sentence[], options?: Partial<WriteOptions>) =>
  textOf((await writeCorpus(sentences, { format: 'conllu', ...options })).bytes);

const tagset = {
  tags: [{ name: 'N', universal: 'NOUN' as const }, { name: 'V', universal: 'VERB' as const }, { name: 'Q' }],
};
const CONTRACTED = conllu(
  '# sent_id = a-2',
  '# text = Sal del río',
  '1 Sal salir VERB _ _ 0 root 0:root _',
  ...Array.from({ length: 10 }, (_, at) => `1.${at + 1} _ _ _ _ _ _ _ ${at ? `1.${at}` : 1}:conj _`),
  '2-3 del _ _ _ _ _ _ _ Translit=del',
  '2 de de ADP _ _ 4 case 4:case _',
  '3 el el DET _ _ 4 det 4:det _',
  '4 río río NOUN _ _ 1 obl 1.2:obl|1.10:obl _',
);

describe('the normal form', () => {
  it('is NFC for a pasted text, and for a word typed into a file that was', async () => {
    expect(await write([sentence('ri\u0301o/NOUN')])).toContain('\trío\t');
    const edited = editToken((await read(TREEBANK))[0], 0, 'e\u0301l');
    expect(conlluFaults(await write([editToken(edited, 3, 'va')]))).toEqual([]);
  });

  it("is the file's own if that was another", async () => {
    const decomposed = CONTRACTED.normalize('NFD');
    const [original] = await read(decomposed);
    expect(await write([editToken(original, 0, 'Ven')])).toBe(decomposed.replaceAll('Sal', 'Ven'));
  });
});

describe('sent_id', () => {
  it('is unique across texts and across the files of a split', async () => {
    const imported = await read(TREEBANK + CONTRACTED);
    const own = sentence('a/X');
    const written = await writeSplit([own, ...imported, ...imported, own], {
      format: 'conllu',
      name: 'a',
      shares: [1, 1, 1],
    });
    const ids = [...written.files.values()].flatMap((bytes) => textOf(bytes).match(/(?<=sent_id = ).*/g));
    expect(ids).toEqual(['1', 'a', 'a-2', 'a-3', 'a-2-2', '2']);
    expect(written.warnings).toEqual([expect.stringContaining('sent_id of 1 sentence')]);
  });
});

describe('an export with tags in both columns', async () => {
  const sentences = [...(await read(TREEBANK)), sentence('a/N b/Q'), ...(await read(CONTRACTED))];
  const text = await write(sentences, { tagset });

  it('reads back with every tag, and is written again unchanged', async () => {
    expect(notated(await read(text))).toEqual(notated(sentences));
    expect(notated(await read(text, { defaultColumn: 'upos' }))).toEqual(notated(sentences));
    expect(await write(await read(text), { tagset })).toBe(text);
  });

  it('gives one column when that is asked for', async () => {
    expect(notated(await read(text, { column: 'upos' }))[1]).toBe('a/NOUN b');
  });

  it('reads back as version 1 wrote it', async () => {
    const old = CONTRACTED + (await write([sentence('a/N b/Q')], { tagset }));
    expect(notated(await read(old))).toEqual(notated([sentences[2], sentences[1]]));
  });
});

describe('UPOS, after XPOS is corrected', () => {
  const columns = (text: string) =>
    text
      .match(/(?<=^\d+\t[^\t]+\t[^\t]+\t)\S+\t\S+/gm)!
      .join(' ')
      .replaceAll('\t', '/');

  it('follows it where it was derived', async () => {
    const [, second] = await read(await write([sentence('a/N'), sentence('b/N c/N d/Q')], { tagset }));
    expect(columns(await write([approve(second, ['V', 'Q', 'N'])], { tagset }))).toBe('VERB/V _/Q NOUN/N');
  });

  it('stays, with a warning, where it was annotated by itself', async () => {
    const text = conllu('1 has _ AUX V _ _ _ _ _', '2 run _ VERB V _ _ _ _ _');
    const [original] = await read(text, { column: 'xpos' });
    const { bytes, warnings } = await writeCorpus([setTag(original, 1, 'N')], { format: 'conllu', tagset });
    expect([columns(textOf(bytes)), warnings]).toEqual(['AUX/V VERB/N', [expect.stringContaining('kept on 1 word')]]);
  });
});

describe('edits', () => {
  it('give a merged range its own spelling and notes, and leave its tag open', async () => {
    const merged = mergeTokens((await read(CONTRACTED))[0], 1);
    expect(notated([merged])).toEqual(['Sal/VERB del río/NOUN']);
    expect(await write([setTag(merged, 1, 'ADP')], { includeUnapproved: true })).toMatch(
      /^2\tdel\t.*\tTranslit=del\|Checked=Yes$/m,
    );
  });

  type Edit = (first: Sentence, at: number, second: Sentence) => Sentence[];
  const edits: Edit[] = [
    ...['x', 'e\u0301', 'a  b'].map((form): Edit => (first, at, second) => [editToken(first, at, form), second]),
    (first, at, second) => [splitToken(first, at, ['y', 'z']), second],
    (first, at, second) => [insertToken(first, at, 'w'), second],
    (first, _, second) => [insertToken(first, first.tokens.length, '!'), second],
    (first, at, second) => [mergeTokens(first, at), second],
    (first, at, second) => [deleteToken(first, at), second],
    (first, at, second) => [...splitSentence(first, at), second],
    (first, _, second) => [mergeSentences(first, second), second],
  ];

  it('in any order leave a valid file that reads back equal', async () => {
    const original = await read(TREEBANK + CONTRACTED);
    expect(conlluFaults(TREEBANK + CONTRACTED)).toEqual([]);
    const steps = fc.array(fc.record({ edit: fc.constantFrom(...edits), which: fc.nat(9), at: fc.nat(20) }), {
      maxLength: 12,
    });
    const property = fc.asyncProperty(steps, async (chosen) => {
      let sentences = original;
      for (const { edit, which, at } of chosen) {
        const index = which % (sentences.length - 1);
        const [first, second] = sentences.slice(index);
        try {
          sentences = sentences.toSpliced(index, 2, ...edit(first, at % first.tokens.length, second));
          // The last sentence is only ever the second of two, so the order is turned to let it be edited too.
          if (at % 2) sentences = sentences.toReversed();
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }
      sentences = sentences.map((each) =>
        approve(
          each,
          each.tokens.map((token) => token.tag ?? 'X'),
        ),
      );
      const text = await write(sentences);
      expect(conlluFaults(text), text).toEqual([]);
      const back = await read(text);
      const view = (each: Sentence) =>
        JSON.stringify([formsOf(each), notated([each]), runningText(each.tokens)]).normalize();
      expect(back.map(view)).toEqual(sentences.map(view));
      expect(await write(back)).toBe(text);
    });
    await fc.assert(property, { numRuns: 200 });
  });
});
