import { describe, expect, it } from 'vitest';
import { wordQuery } from '../corpus/search/query';
import { search } from '../corpus/search/search';
import { sentence } from '../testing/notation';
import { citationsOf, concordanceRows, lineOf } from './concordance';
import { editLayerPatch } from './edit-layer';
import { fillSuggestions } from './fill-suggestions';
import { DEFAULT_PARTS } from './parts';

const stored = (line: string, id: string, textId = 'a') => ({ ...sentence(line), id, textId, order: id });
const texts = ['a', 'b'].map((id, order) => ({
  id,
  name: id.toUpperCase(),
  role: 'training' as const,
  order,
  fingerprint: '',
}));

it('cites each hit, and says which values are suggested', () => {
  const sentences = [
    stored('x/N', '1'),
    stored('we/P all/D ran/V off/A', '2'),
    stored('we/P ran', '3', 'b'),
    { ...stored('we/P ran/V', '4', 'b'), reference: '3:16' },
  ];
  const layers = {
    names: ['lemma'] as const,
    suggest: ({ forms }) => ({ lemma: forms.map((form) => ({ value: `${form}!` })) }),
  };
  sentences[1].tokens.forEach((token) => (token.lemma = token.form));
  const filled = fillSuggestions(sentences, { tagsOf: ({ tokens }) => tokens.map(() => 'V'), layers });
  expect(filled[1]).toBe(sentences[1]);
  const options = {
    citations: citationsOf({ parts: DEFAULT_PARTS, texts, sentences }),
    layers: ['tag', 'lemma'] as const,
    context: 5,
  };
  const lines = search(filled, { ...wordQuery('', 'all'), sequence: '[P] ... [V]' }).map((match) =>
    lineOf(match, options),
  );
  expect(concordanceRows(lines, options.layers).map((row) => row.join(';'))).toEqual([
    'text;sentence;before;hit;after;tag;lemma;suggested;approved',
    'A;2;;we all ran;off;P … V;we … ran;;yes',
    'B;1;;we ran;;P V;we! ran!;tag, lemma;no',
    'B;3:16;;we ran;;P V;we! ran!;lemma;yes',
  ]);
});

describe('a batch edit of features', () => {
  it.each([
    ['Tense=Past mood = Ind', 'mood=Ind|Tense=Past'],
    ['+Case=Acc', 'Case=Acc|Number=Plur'],
    ['+Abbr=Yes -Number', 'Abbr=Yes|Case=Nom'],
    ['', ''],
  ])('%j gives %j', (typed, expected) => {
    const original = stored('a/N b/N', '1');
    original.tokens[1].features = 'Case=Nom|Number=Plur';
    const [{ tokens, approved }] = editLayerPatch([original], [{ id: '1', at: 1 }], 'features', typed).sentences!;
    expect([tokens[0].features, tokens[1].features, approved]).toEqual([undefined, expected, true]);
  });
});
