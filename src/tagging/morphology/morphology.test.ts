import { describe, expect, it } from 'vitest';
import { UNIVERSAL_PRESET } from '../../corpus/presets';
import type { AffixRule } from '../../corpus/word-lists';
import type { Resources } from '../resources';
import { METHOD_NAMES } from '../methods/labels';
import { tagged } from '../../testing/notation';
import { rule, tagsOf, toTag, trained } from '../testing/train';
import { defaultVerbGroups } from './verb-groups';

function affix(line: string): AffixRule {
  const [paradigm, prefix, suffix, replacement, tag, features] = line.split(',');
  return { paradigm, prefix, suffix, replacement, tag, features };
}

const { tagset } = UNIVERSAL_PRESET;
const TABLES: Partial<Resources> = {
  roots: ['khaa,v,VERB', 'rah,v,VERB', 'rah,v,AUX', 'khaanaa,n,NOUN', 'ajar,v,VERB', 'ko,,ADP', 'nahiin,,PART'].map(
    (line) => {
      const [root, paradigm, tag] = line.split(',');
      return { root, paradigm, tag };
    },
  ),
  affixes: [
    'v,,,,VERB,',
    'v,,oongii,,VERB,future|p1|f',
    'v,,ne,,VERB,infinitive',
    'v,,aa,,VERB,perfective',
    'v,,aa,,AUX,durative|m',
    'v,meng,kan,,VERB,causative',
    'n,,aa,aa,NOUN,sg',
    'n,,e,aa,NOUN,pl',
    ',,e,,ADV,derived',
  ].map(affix),
  morphemes: [
    { morpheme: 'oong', meaning: 'a false start', tag: '' },
    { morpheme: 'oon', meaning: 'first person', tag: 'VERB' },
    { morpheme: 'g', meaning: 'a noun ending', tag: 'NOUN' },
    { morpheme: 'gii', meaning: 'future feminine', tag: '' },
  ],
};
const { morphology } = trained('lexicon', [], { tagset, resources: TABLES });
const brief = (form: string): string[] =>
  morphology.analyse(form).map(({ root, tag, basis }) => `${root} ${tag} ${basis}`);

describe('the analyser', () => {
  it('gives every analysis, by replacement, prefix or no rule at all', () => {
    expect(brief('khaane')).toEqual(['khaa VERB listed', 'khaanaa NOUN listed']);
    expect(brief('Mengajarkan')).toEqual(['ajar VERB listed']);
    expect(brief('ko')).toEqual(['ko ADP listed']);
    expect(brief('khaanaaoongii')).toEqual([]);
  });

  it('uses a derivational rule only when nothing else applies', () => {
    expect(brief('dhiire')).toEqual(['dhiir ADV derived']);
    expect(morphology.tryWord('khaane').map(({ rule, basis }) => [rule.suffix, rule.tag, basis])).toEqual([
      ['ne', 'VERB', 'listed'],
      ['e', 'NOUN', 'listed'],
      ['e', 'ADV', undefined],
      ['', 'VERB', undefined],
    ]);
  });

  it('splits a suffix into morphemes', () => {
    const [{ features, morphemes }] = morphology.analyse('khaaoongii');
    expect(features).toEqual(['future', 'p1', 'f']);
    expect(morphemes.map(({ meaning }) => meaning)).toEqual(['first person', 'future feminine']);
  });

  it('induces roots from the corpus when none are listed, and gives them up with their sentence', () => {
    const tagger = trained('lexicon', [], { tagset, resources: { affixes: TABLES.affixes } });
    tagger.learn(tagged('bolne/VERB'));
    expect(tagger.morphology.analyse('boloongii')).toMatchObject([{ root: 'bol', basis: 'induced' }]);
    expect(tagsOf(tagger, 'boloongii')).toBe('VERB');
    tagger.unlearn(tagged('bolne/VERB'));
    expect(tagger.morphology.analyse('boloongii')).toEqual([]);
  });

  it('counts the words that it cannot analyse', () => {
    expect(morphology.coverage('khaane zup 12 . vim vim'.split(' '), 1)).toEqual({
      tokens: 4,
      analysed: 1,
      unanalysed: [{ word: 'vim', count: 2 }],
    });
  });

  it.each(METHOD_NAMES)('informs %s', (method) => {
    const tagger = trained(method, [], { tagset, resources: TABLES });
    expect(tagsOf(tagger, 'khaaoongii ko')).toBe('VERB ADP');
    expect(tagger.explain(toTag('khaane'), 0).analyserTags).toEqual(['NOUN', 'VERB']);
  });
});

describe('verb groups', () => {
  const sentence = tagged('khaane/VERB nahiin/PART rahaa/AUX ko/ADP khaaoongii/VERB');

  it('pass over particles and pool their members’ features', () => {
    expect(morphology.verbGroups(sentence)).toEqual([
      { head: 0, members: [0, 2], features: ['infinitive', 'durative', 'm'] },
      { head: 4, members: [4], features: ['future', 'p1', 'f'] },
    ]);
  });

  it('follow the project’s settings', () => {
    const groupsWith = (change: object) =>
      trained('lexicon', [], {
        tagset,
        resources: { verbGroups: { ...defaultVerbGroups(tagset), ...change } },
      }).morphology.verbGroups(sentence);
    expect(groupsWith({ direction: 'main-last' }).map(({ head }) => head)).toEqual([2, 4]);
    expect(groupsWith({ passedOver: [] })).toHaveLength(3);
    expect(groupsWith({ main: [] })).toEqual([]);
  });

  it('decide tags when morphology tags alone, which look-up cannot', () => {
    const forms = ['khaane', 'rahaa', 'ko', 'khaane', 'zup', '.'];
    expect(morphology.tagAlone(forms)).toEqual([['VERB'], ['AUX'], ['ADP'], ['VERB', 'NOUN'], [], ['PUNCT']]);
    expect(morphology.lookUp(['khaa', 'khaane'])).toEqual([['VERB'], []]);
  });

  it('leave the gerund test to an own rule', () => {
    const ownRules = [rule('VERB -> GERUND if word ends with ne and next tag is ADP')];
    const tagger = trained('cn2', ['khaane/VERB'], { tagset, resources: { ...TABLES, ownRules } });
    expect(tagsOf(tagger, 'khaane ko khaane')).toBe('GERUND ADP VERB');
  });
});
