import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PRESETS } from '../../corpus/presets';
import type { BrillFiles } from '../../rules/brill-files';
import { METHOD_NAMES } from '../methods/labels';
import { readBrillLexicon, readBrillRules } from '../../formats/brill';
import { corpusPath, hasCorpora } from '../../testing/corpora';
import { tagged } from '../../testing/notation';
import { rule, tagsOf, trained } from '../testing/train';

const tagset = { tags: [], noun: 'NN', properNoun: 'NNP' };
const brill: BrillFiles = {
  lexicon: [
    { word: 'to', tags: ['TO'] },
    { word: 'run', tags: ['NN', 'VB'] },
    { word: 'dog', tags: ['NN'] },
  ],
  lexicalRules: ['NN s fhassuf 1 NNS x', 'very goodright JJ x'].map(rule),
  contextualRules: [rule('NN VB PREVTAG TO')],
  bigrams: [['very', 'blue']],
};

it.each(METHOD_NAMES.filter((method) => method !== 'lexicon'))(
  '%s follows an imported tagger until it knows better',
  (method) => {
    const tagger = trained(method, [], { tagset, resources: { brill } });
    expect(tagsOf(tagger, 'cats to run')).toBe('NNS TO VB');
    tagger.learn(tagged('bus/NN to/TO run/VB'));
    expect(tagsOf(tagger, 'bus cats')).toBe('NN NNS');
  },
);

it('reads imported rules as Brill does', () => {
  const tagger = trained('brill', [], { tagset, resources: { brill } });
  expect(tagsOf(tagger, 'to dog to zup')).toBe('TO NN TO VB');
  expect(tagsOf(tagger, 'Run')).toBe('NNP');
  expect(tagsOf(tagger, 'blue very red')).toBe('JJ NN NN');
});

it.skipIf(!hasCorpora)('reproduces the output of Brill’s own tagger from his files', async () => {
  const file = (name: string) => ({ name, bytes: readFileSync(corpusPath(`brill-1.14/${name}`)) });
  const files: BrillFiles = {
    lexicon: (await readBrillLexicon(file('LEXICON'))).entries,
    lexicalRules: (await readBrillRules(file('LEXICALRULEFILE'), 'lexical')).entries,
    contextualRules: (await readBrillRules(file('CONTEXTUALRULEFILE'), 'contextual')).entries,
    bigrams: [],
  };
  const penn = PRESETS.find((preset) => preset.tagset.noun === 'NN' && preset.tagset.properNoun === 'NNP')!.tagset;
  const tagger = trained('brill', [], { tagset: penn, resources: { brill: files } });
  const expected = file('expected.txt')
    .bytes.toString()
    .trim()
    .split('\n')
    .map((line) => tagged(line.trim()));
  const agreements = expected.flatMap(({ forms, tags }) => tagger.tag({ forms }).map((tag, at) => tag === tags[at]));
  expect(agreements.filter(Boolean).length / agreements.length).toBeGreaterThanOrEqual(0.9995);
});
