import { describe, expect, it } from 'vitest';
import { UNIVERSAL_PRESET } from '../../../corpus/presets';
import { keyNameOf } from '../../ui/keyboard';
import { choiceOf, keyOfChoice, tagWithKey } from './keys';
import { featureOptions, matchingTags, textOptions } from './options';

const { tagset } = UNIVERSAL_PRESET;
const names = (typed, likely = []) => matchingTags(tagset, typed, likely).map(({ name }) => name);
const key = (key, code, more = {}) => ({
  key,
  code,
  shiftKey: false,
  altKey: false,
  ctrlKey: false,
  metaKey: false,
  ...more,
});

const inventory = ['Case=Nom', 'Number=Sing', 'Number=Plur', 'Case=Acc', 'Tense=Past'].map((feature) => ({
  feature,
  count: 1,
  tags: ['NOUN'],
}));
const context = (value) => ({
  shown: { value, source: 'suggested', alternatives: [], isUnsure: false },
  tag: 'NOUN',
  tagset,
  inventory,
});
const bundles = (typed) => featureOptions(typed, context('Case=Nom|Number=Sing')).map(({ value }) => value);

describe('typing', () => {
  it('finds a tag by any part of its name or description, close and likely ones first', () => {
    expect(names('ad', ['ADP']).slice(0, 3)).toEqual(['ADP', 'ADJ', 'ADV']);
    expect(names('conj')).toEqual(['CCONJ', 'SCONJ']);
    expect(names('jective')).toEqual(['ADJ']);
    expect(names('noun prop')).toEqual(['PROPN']);
    expect(names('', ['X', 'VERB']).slice(0, 3)).toEqual(['X', 'VERB', 'NOUN']);
    expect(names('zz')).toEqual([]);
  });

  it('changes the features shown by short terms, and replaces them by a bundle that is written out', () => {
    expect(bundles('pl').slice(0, 2)).toEqual(['Case=Nom|Number=Plur', 'Number=Plur']);
    expect(bundles('past acc')[0]).toBe('Case=Acc|Number=Sing|Tense=Past');
    expect(bundles('-case')[0]).toBe('Number=Sing');
    expect(bundles('Voice=Pass|Aspect=Perf')[0]).toBe('Aspect=Perf|Voice=Pass');
    expect(bundles('Case=')).toContain('Case=Acc');
    expect(bundles('_')[0]).toBe('');
  });

  it('takes a lemma or gloss just as it is typed', () => {
    expect(textOptions(' go ', context('going'))).toEqual([{ value: 'go' }, { value: 'going' }]);
  });
});

describe('keys', () => {
  it('are read by their place on other layouts', () => {
    expect(keyNameOf(key('я', 'KeyZ', { ctrlKey: true }))).toBe('Ctrl+Z');
    expect(keyNameOf(key('z', 'KeyY', { metaKey: true, shiftKey: true }))).toBe('Ctrl+Shift+Z');
    expect(keyNameOf(key('ż', 'KeyZ', { ctrlKey: true, altKey: true }))).toBe('');
    expect(choiceOf(key('٢', 'Digit2'), 'lemma', tagset)).toBe(2);
    expect(choiceOf(key("'", 'Digit4'), 'tag', tagset)).toBe(4);
    expect(tagWithKey(key('Dead', 'KeyN', { altKey: true }), { tags: [{ name: 'N', key: 'n' }] })).toBe('N');
  });

  it('type when they are letters, or signs in a lemma', () => {
    expect(choiceOf(key('č', 'Digit4'), 'tag', tagset)).toBeUndefined();
    expect(choiceOf(key('4', 'Digit4', { shiftKey: true }), 'tag', tagset)).toBe(4);
    expect(choiceOf(key('$', 'Digit4', { shiftKey: true }), 'tag', tagset)).toBeUndefined();
    expect(choiceOf(key("'", 'Digit4'), 'lemma', tagset)).toBeUndefined();
  });

  it('are shown with Alt beside a choice whose digit starts a tag', () => {
    const own = { tags: [{ name: '3SG' }] };
    expect([2, 3].map((choice) => keyOfChoice(choice, 'tag', own))).toEqual(['2', 'Alt+3']);
    expect(choiceOf(key('3', 'Digit3'), 'tag', own)).toBeUndefined();
    expect(choiceOf(key('£', 'Digit3', { altKey: true }), 'tag', own)).toBe(3);
  });
});
