import { expect, it } from 'vitest';
import type { Sentence, Token } from '../corpus/sentence';
import { listLemmas } from './lemmas';

function word(form: string, features: string | undefined, more: Partial<Token> = {}): Token {
  return { form, after: ' ', tag: 'N', origin: 'linguist', lemma: 'mesa', features, ...more };
}

it('groups the decided words by lemma and tag, and sets apart what all the forms share', () => {
  const sentences: Sentence[] = [
    {
      approved: true,
      tokens: [
        word('Mesas', 'Number=Plur|Gender=Fem', { gloss: 'table' }),
        word('mesas', 'Gender=Fem|Number=Plur'),
        word('mesita', undefined),
        word('mesa', 'Mood=Imp', { tag: 'V' }),
        word('draft', '', { draftLayers: ['lemma'] }),
      ],
    },
    { approved: false, tokens: [word('mesa', 'Gender=Fem|Number=Sing', { checked: 'here' }), word('unchecked', '')] },
  ];
  expect(listLemmas(sentences)).toEqual([
    {
      ...{ lemma: 'mesa', tag: 'N', uses: 4, glosses: ['table'], features: 'Gender=Fem' },
      forms: [
        { form: 'mesita', features: '', uses: 1 },
        { form: 'mesas', features: 'Number=Plur', uses: 2 },
        { form: 'mesa', features: 'Number=Sing', uses: 1 },
      ],
    },
    {
      lemma: 'mesa',
      tag: 'V',
      uses: 1,
      glosses: [],
      features: '',
      forms: [{ form: 'mesa', features: 'Mood=Imp', uses: 1 }],
    },
  ]);
});
