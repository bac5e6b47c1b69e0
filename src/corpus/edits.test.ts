import { describe, expect, it } from 'vitest';
import { readCorpus } from '../formats/read';
import { writeCorpus } from '../formats/write';
import { conllu, notated, textFile, textOf, TREEBANK } from '../testing/files';
import { sentence } from '../testing/notation';
import { deleteToken, editToken, insertToken, mergeSentences, mergeTokens, splitSentence, splitToken } from './edits';
import { runningText, type Sentence } from './sentence';
import { tokenize } from '../tokenizer/tokenize';
import { DEFAULT_TOKENIZER_SETTINGS } from '../tokenizer/settings';

describe('edits', () => {
  const original = sentence('a/D bc/N d/V');

  it.each([
    ['a/D x/N d/V', true, editToken(original, 1, ' x ')],
    ['a/D b/N c d/V', false, splitToken(original, 1, ['b', 'c'])],
    ['a bc d/V', false, mergeTokens(original, 0)],
    ['a b/N', true, mergeTokens(sentence('a/N b/N'), 0)],
    ['a/D bc/N d/V x', false, insertToken(original, 3, 'x')],
    ['bc/N d/V', true, deleteToken(original, 0)],
  ])('give %s', (expected, approved, edited) => {
    expect([notated([edited])[0], edited.approved]).toEqual([expected, approved]);
  });

  it('keep the spacing natural', () => {
    const [text] = tokenize('we (all) gohome.', DEFAULT_TOKENIZER_SETTINGS);
    expect(runningText(deleteToken(text, 1).tokens)).toBe('we all) gohome.');
    expect(runningText(deleteToken(text, 3).tokens)).toBe('we (all gohome.');
    expect(runningText(deleteToken(text, 4).tokens)).toBe('we (all).');
    expect(runningText(insertToken(text, 5, 'now').tokens)).toBe('we (all) gohome now.');
    expect(mergeTokens(splitToken(text, 4, ['go', 'home']), 4)).toEqual(text);
  });

  it('keep remarks and translation links', () => {
    const linked = (word: string): Sentence => ({
      tokens: [{ form: word, after: ' ', note: word, link: { source: 0, confidence: 1 } }],
      approved: false,
      note: word,
      translation: { forms: [word.toUpperCase()], tags: ['X'] },
    });
    const merged = mergeSentences(linked('a'), linked('b'));
    expect(merged.tokens.map((token) => merged.translation?.forms[token.link!.source!])).toEqual(['A', 'B']);
    expect([merged.note, mergeTokens(merged, 0).tokens[0].note]).toEqual(['a | b', 'a | b']);
    expect(mergeSentences(...splitSentence(merged, 1))).toEqual(merged);
    const [first, second] = splitSentence(merged, 1);
    expect(mergeSentences(first, mergeSentences(second, linked('c'))).translation?.forms).toEqual(['A', 'B', 'C']);
  });

  it('keep in a merged word only the values that both had', () => {
    const [first, second] = sentence('a/N b/V').tokens;
    const tokens: Sentence['tokens'] = [
      { ...first, checked: 'here', lemma: 'a', features: 'Case=Nom', editedLayers: ['lemma'] },
      { ...second, lemma: 'b', features: 'Case=Nom', gloss: 'bee', draftLayers: ['gloss'] },
    ];
    expect(mergeTokens({ tokens, approved: true }, 0).tokens).toEqual([
      { form: 'a b', after: ' ', features: 'Case=Nom' },
    ]);
  });

  it('keep the reference, speaker and free translation', () => {
    const cited = { ...original, reference: '3:16', speaker: 'A', freeTranslation: 'One.' };
    expect(mergeSentences(...splitSentence(cited, 1))).toEqual(cited);
    expect(mergeSentences(cited, { ...cited, speaker: 'B', freeTranslation: 'Two.' })).toMatchObject({
      speaker: 'A, B',
      freeTranslation: 'One. Two.',
    });
  });

  it('are refused with a reason', () => {
    expect(() => editToken(original, 0, ' ')).toThrow(/empty/);
    expect(() => editToken(original, 0, 'a\tb')).toThrow(/tab/);
    expect(() => mergeTokens(original, 2)).toThrow(/last word/);
    expect(() => deleteToken(sentence('a'), 0)).toThrow(/only word/);
    expect(() => splitSentence(original, 0)).toThrow(/already starts/);
  });
});

describe('edits to a CoNLL-U sentence', async () => {
  const [tree] = (await readCorpus(textFile(TREEBANK))).sentences;
  const written = async (edited: Sentence): Promise<string> =>
    textOf((await writeCorpus([edited], { format: 'conllu', includeUnapproved: true })).bytes);

  it('renumber heads, ranges and empty nodes', async () => {
    expect(await written(insertToken(mergeTokens(tree, 1), 0, 'So'))).toBe(
      conllu(
        '# sent_id = a',
        "# text = So I don't go.",
        '# approved = no',
        '1 So _ _ _ _ 4 dep 4:dep _',
        '2 I I PRON PRP Case=Nom 4 nsubj 4:nsubj|4.1:nsubj _',
        "3 don't do _ VBP _ 4 aux 4:aux _",
        '4 go go VERB VB _ 0 root 0:root Gloss=go|SpaceAfter=No',
        '4.1 go go VERB VB _ _ _ 4:conj CopyOf=4',
        '5 . . PUNCT . _ 4 punct 4:punct _',
      ),
    );
  });

  it('are refused where the tree or a range would break', () => {
    expect(() => mergeTokens(tree, 0)).toThrow(/multiword token "don't"/);
    expect(() => splitSentence(tree, 2)).toThrow(/multiword/);
    expect(() => splitSentence(tree, 3)).toThrow(/3 dependencies/);
    expect(() => deleteToken(tree, 3)).toThrow(/root/);
    expect(() => mergeSentences(tree, sentence('a/N'))).toThrow(/Only one/);
  });
});
