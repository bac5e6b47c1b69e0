import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { tagged } from '../../testing/notation';
import { METHOD_NAMES } from '../methods/labels';
import { rule, tagsOf, toTag, trained } from '../testing/train';
import { loadTagger } from '../train';

const TURKISH = ['su/N ılık/ADJ', 'bu/D ilik/N', 'ev/N ırak/ADJ', 'o/D irak/V', 'az/ADV sır/N', 'az/ADV sir/V'];

describe.each(METHOD_NAMES)('%s', (method) => {
  it('finds each Turkish capital under its own lower case, also after saving', () => {
    const tagger = loadTagger(trained(method, TURKISH).save());
    const tagOf = (form) => tagger.suggest(toTag(form)).map(({ tag, isNew }) => (isNew ? 'new' : tag))[0];
    expect(['Ilık', 'İlik', 'Irak', 'İrak', 'SIR', 'SİR', 'Ilik'].map(tagOf).join(' ')).toBe('ADJ N ADJ V N V new');
  });

  it('finds English It under it', () => {
    const tagger = trained(method, ['in/P İzmir/N it/PRON rains/V']);
    expect(tagger.suggest(toTag('It'))).toMatchObject([{ tag: 'PRON', isNew: false }]);
  });
});

it('runs a rule on an affix that folds otherwise than its word', () => {
  const resources = { ownRules: [rule('any -> OWN if word starts with I')] };
  expect(tagsOf(trained('hmm', ['a/N'], { resources }), 'a Işık')).toBe('N OWN');
});

it('folds in a model of format 1 as it always did', () => {
  const old = loadTagger(readFileSync(new URL('../model/fixtures/format-1-cn2.model', import.meta.url)));
  old.learn(tagged('izmir/PROPN ilık/ADJ'));
  const isNew = (form) => loadTagger(old.save()).suggest(toTag(form))[0].isNew;
  expect(['İzmir', 'Ilık'].map(isNew)).toEqual([true, false]);
});
