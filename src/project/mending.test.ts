import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { approve, withToken } from '../corpus/decisions';
import { mergeTokens, splitToken } from '../corpus/edits';
import { formsOf, runningText, type Sentence } from '../corpus/sentence';
import { readCorpus } from '../formats/read';
import { writeCorpus } from '../formats/write';
import { notated, textFile, textOf, TREEBANK } from '../testing/files';
import { DEFAULT_TOKENIZER_SETTINGS as DEFAULTS, type TokenizerSettings } from '../tokenizer/settings';
import { tokenize } from '../tokenizer/tokenize';
import { newText } from './new-text';
import { DEFAULT_PARTS } from './parts';
import { previewResplit, resplitPatch } from './resplit';
import { reword } from './reword';
import { inReadingOrder, type Snapshot } from './snapshot';

/** Approved, with each word's own form in capitals as its tag, so that a tag on the wrong word shows. */
const tagged = (sentence: Sentence): Sentence =>
  approve(
    sentence,
    formsOf(sentence).map((form) => form.toUpperCase()),
  );
const split = (text: string): Sentence[] => tokenize(text, DEFAULTS).map(tagged);

describe('editing a sentence as text', () => {
  const [sentence] = split('ka mi, so\nlu.\n\n');

  it('keeps the values and notes of the words that survive, and names the rest', () => {
    const worked = withToken(withToken(sentence, 0, { gloss: 'I', note: 'sure?' }), 1, { lemma: 'm', note: 'odd' });
    const { sentences, losses } = reword(worked, 'ne ka me, lu!', DEFAULTS);
    expect(notated(sentences)).toEqual(['ne ka/KA me ,/, lu/LU !']);
    expect(sentences[0].tokens[1]).toEqual(worked.tokens[0]);
    expect(sentences[0].tokens[2]).toEqual({ form: 'me', after: '', note: 'odd' });
    expect(sentences[0].approved).toBe(false);
    expect([losses.examples.map(({ form }) => form), losses.reopened]).toEqual([['mi', 'so', '.'], 1]);
  });

  it('makes a sentence of each line, and stays approved while every word has its tag', () => {
    const { sentences, losses } = reword(sentence, 'ka mi,\nso lu.', DEFAULTS);
    expect(notated(sentences)).toEqual(['ka/KA mi/MI ,/,', 'so/SO lu/LU ./.']);
    expect([sentences.map(({ approved }) => approved), losses.words]).toEqual([[true, true], 0]);
  });

  it('leaves words that were split or joined by hand', () => {
    const byHand = mergeTokens(splitToken(split('kami so lu ne.')[0], 0, ['ka', 'mi']), 2);
    expect(formsOf(reword(byHand, 'po kami so lu ni.', DEFAULTS).sentences[0])).toEqual([
      'po',
      'ka',
      'mi',
      'so lu',
      'ni',
      '.',
    ]);
  });

  it('keeps a tree valid, or refuses', async () => {
    const [treebank] = (await readCorpus(textFile(TREEBANK))).sentences;
    const { sentences } = reword(treebank, "Now we don't go.", DEFAULTS);
    const written = textOf((await writeCorpus(sentences, { format: 'conllu', includeUnapproved: true })).bytes);
    expect(written).toMatch(/# text = Now we don't go\.\n[^]*3-4\tdon't[^]*5\tgo\tgo\tVERB\tVB\t_\t0\troot/);
    expect(() => reword(treebank, "I don't .", DEFAULTS)).toThrow(/root/);
    expect(() => reword(sentence, ' ', DEFAULTS)).toThrow(/no words/);
  });

  it('gives the typed text, and never moves a tag', () => {
    const text = fc
      .array(fc.constantFrom('ka', 'mi,', 'so', '(lu)', 'ne-po'), { minLength: 1 })
      .map((words) => words.join(' '));
    fc.assert(
      fc.property(text, text, (before, after) => {
        const [old] = split(`${before}\n\n`);
        const [{ tokens }] = reword(old, after, DEFAULTS).sentences;
        expect(tokens.map(({ form, after: gap }) => form + gap).join('')).toBe(`${after}\n\n`);
        expect(tokens.filter(({ form, tag }) => tag && tag !== form.toUpperCase())).toEqual([]);
        expect(reword(old, runningText(old.tokens), DEFAULTS).sentences).toEqual([old]);
      }),
    );
  });
});

describe('splitting a text again', () => {
  function projectOf(sentences: Sentence[], settings: Partial<TokenizerSettings>): Snapshot {
    const added = newText({ id: 't', name: 'T', role: 'training', order: 0 }, sentences);
    return {
      parts: { ...DEFAULT_PARTS, tokenizer: { ...DEFAULTS, ...settings } },
      texts: [added.text],
      sentences: added.sentences,
    };
  }
  function resplit(project: Snapshot, keepApproved = false): Snapshot['sentences'] {
    let ids = 0;
    const patch = resplitPatch(project, { textId: 't', keepApproved }, () => `new${ids++}`);
    const rows = new Map([...project.sentences, ...patch.sentences].map((sentence) => [sentence.id, sentence]));
    return inReadingOrder(
      project.texts,
      [...rows.values()].filter(({ id }) => !patch.removeSentences.includes(id)),
    );
  }

  it('keeps what the surviving words have, and says what goes', () => {
    const [first, ...others] = split('ka-mi so. lu ne. po; ta. su.');
    const noted = { ...withToken(withToken(first, 0, { note: 'two?' }), 1, { lemma: 's' }), note: 'check' };
    const project = projectOf([noted, ...others], { joiners: '', sentenceEnds: '.;' });
    const sentences = resplit(project);
    expect(notated(sentences)).toEqual(['ka - mi so/SO ./.', 'lu/LU ne/NE ./.', 'po/PO ;/;', 'ta/TA ./.', 'su/SU ./.']);
    expect(sentences.map(({ approved }) => approved)).toEqual([false, true, true, true, true]);
    expect(sentences[0]).toMatchObject({ note: 'check', tokens: [{ note: 'two?' }, {}, {}, { lemma: 's' }, {}] });
    expect(sentences[1]).toBe(project.sentences[1]);
    expect(previewResplit(project, { textId: 't', keepApproved: false })).toMatchObject({
      sentences: [2, 3],
      losses: { words: 1, examples: [{ form: 'ka-mi' }], reopened: 1 },
    });
    expect(resplit(project, true)).toEqual(project.sentences);
  });

  it('counts a lost word whose equal survives, also when the two are one object', () => {
    const [first, second] = split('a b. c b.');
    const glued = { ...second, tokens: [{ ...second.tokens[0], after: '' }, first.tokens[1], second.tokens[2]] };
    const project = projectOf(
      [{ ...first, tokens: first.tokens.with(0, { ...first.tokens[0], form: 'a-z' }) }, glued],
      { joiners: '' },
    );
    const { losses } = previewResplit(project, { textId: 't', keepApproved: false });
    expect(losses.examples.map(({ form }) => form)).toEqual(['a-z', 'c', 'b']);
  });

  it('joins sentences with their notes, but not those of different speakers', () => {
    const [first, second, third] = split('ka obo. mi obo. so.');
    const project = projectOf(
      [
        { ...first, note: 'a' },
        { ...second, note: 'b' },
        { ...third, speaker: 'Z' },
      ],
      { abbreviations: ['obo.'] },
    );
    expect(resplit(project).map((each) => [runningText(each.tokens), each.note])).toEqual([
      ['ka obo. mi obo.', 'a | b'],
      ['so.', undefined],
    ]);
  });

  it('refuses a treebank', async () => {
    const project = projectOf((await readCorpus(textFile(TREEBANK))).sentences, {});
    expect(() => resplit(project)).toThrow(/keeps the words and sentences of the file/);
  });

  it('gives what a new paste would, with every tag on its own word', () => {
    const text = fc
      .array(fc.constantFrom('ka', 'mi', '-', '.', ';', ' ', '. ', '\n', '\n\n', '!', '፡'), { size: 'medium' })
      .map((pieces) => `a${pieces.join('')}`);
    const settings = fc.constantFrom(
      { letters: '!.' },
      { joiners: ';', sentenceEnds: '' },
      { joiners: '', sentenceEnds: ';' },
      { sentencePerLine: true },
    );
    fc.assert(
      fc.property(fc.array(text, { minLength: 1 }), settings, (pasted, changed) => {
        const sentences = resplit(projectOf(split(pasted.join(' ')), changed));
        const expected = tokenize(pasted.join(' '), { ...DEFAULTS, ...changed });
        const spelled = ({ tokens }: Sentence): string[][] => tokens.map(({ form, after }) => [form, after]);
        expect(sentences.map(spelled)).toEqual(expected.map(spelled));
        expect(
          sentences.flatMap(({ tokens }) => tokens).filter(({ form, tag }) => tag && tag !== form.toUpperCase()),
        ).toEqual([]);
        expect(sentences.filter(({ approved, tokens }) => approved && tokens.some(({ tag }) => !tag))).toEqual([]);
      }),
      // Each run compiles the tokenizer's patterns anew.
      { numRuns: 25 },
    );
  });
});
