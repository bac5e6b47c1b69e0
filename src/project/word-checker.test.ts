import { describe, expect, it } from 'vitest';
import { setTag } from '../corpus/decisions';
import { UNIVERSAL_PRESET } from '../corpus/presets';
import { plainSource } from '../tagging/review/suggestions';
import { trainTagger } from '../tagging/train';
import { sentence, tagged } from '../testing/notation';
import { DEFAULT_PARTS } from './parts';
import { setupOf } from './tagger-setup';
import { WordChecker } from './word-checker';

const stored = (...lines: string[]) =>
  lines.map((line, at) => ({ ...sentence(line), id: `s${at}`, textId: 't', order: `${at}` }));

function checkerOf(sentences, ...goal: string[]) {
  const setup = setupOf({ ...DEFAULT_PARTS, tagset: UNIVERSAL_PRESET.tagset });
  const checker = new WordChecker(plainSource(trainTagger({ goal: goal.map(tagged) }, setup)));
  checker.setSentences(sentences);
  checker.refresh(Infinity);
  return checker;
}

describe('the queue', () => {
  const sentences = stored('mama na baba', 'na sisi na wao', 'baba na');

  it('starts from nothing with the commonest word, its other uses, and no guess', () => {
    const { word, choices, uses, useCount } = checkerOf(sentences).question(2)!;
    expect([word.form, word.tag, choices, uses.length, useCount]).toEqual(['na', undefined, [], 2, 3]);
    expect(uses.map(({ differs }) => differs)).toEqual([false, false]);
  });

  it('returns to a word only while it is unchecked', () => {
    const checker = checkerOf(sentences);
    const wanted = { id: 's1', at: 1 };
    expect(checker.question(5, wanted)!.word).toMatchObject({ left: 'na', form: 'sisi', right: 'na wao' });
    checker.update([setTag(sentences[1], 1, 'PRON')]);
    expect([checker.question(5, wanted)!.word.form, checker.totals().unchecked]).toEqual(['na', 8]);
    checker.setSentences(sentences);
    expect([checker.question(5, wanted)!.word.form, checker.totals().unchecked]).toEqual(['sisi', 9]);
  });

  it('follows a change of words, and leaves out a skipped form', () => {
    const checker = checkerOf(sentences);
    checker.setSentences(stored('mama baba baba', 'na sisi na baba', 'baba na'));
    const { word } = checker.question(5)!;
    checker.skip(word);
    expect([word.form, checker.question(5)!.word.form]).toEqual(['baba', 'na']);
  });
});

describe('an audit', () => {
  it('scores the tags of the draw against what was then stored, in the order of the draw', () => {
    const sentences = stored('dog dog dog', 'dog dog dog');
    const checker = checkerOf(sentences, 'dog/NOUN runs/VERB');
    const draw = checker.draw(4, 1);
    for (const [count, tag] of ['VERB', 'NOUN', 'NOUN', 'NOUN'].entries()) {
      const { question, result } = checker.auditProgress(draw);
      const { id, at } = question!.word;
      expect([{ id, at }, question!.choices[0], result?.answered ?? 0]).toMatchObject([
        { id: draw.sample[count].id, at: draw.sample[count].at },
        { tag: 'NOUN' },
        count,
      ]);
      const index = Number(id[1]);
      checker.update([(sentences[index] = setTag(sentences[index], at, tag))]);
    }
    expect(checker.auditProgress(draw)).toEqual({
      size: 4,
      result: expect.objectContaining({ wrong: 1, accuracy: 0.75 }),
    });
    checker.setSentences(stored('cat cat cat', 'cat cat cat'));
    expect(checker.auditProgress(draw)).toEqual({ size: 0, result: null });
  });
});
