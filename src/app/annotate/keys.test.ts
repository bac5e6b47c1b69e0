import { describe, expect, it } from 'vitest';
import { UNIVERSAL_PRESET } from '../../corpus/presets';
import { digitOf, shortcutLetter } from '../ui/keyboard';
import { completions } from './completion';

const { tagset } = UNIVERSAL_PRESET;
const names = (typed, likely = []) => completions(tagset, typed, likely).map(({ name }) => name);
const key = (fields) => ({
  key: '',
  code: '',
  shiftKey: false,
  altKey: false,
  ctrlKey: false,
  metaKey: false,
  ...fields,
});

describe('typing a tag', () => {
  it('offers names first, the likely ones before the rest, and then descriptions', () => {
    expect(names('ad', ['ADP'])).toEqual(['ADP', 'ADJ', 'ADV']);
    expect(names('noun')).toEqual(['NOUN', 'PROPN']);
    expect(names('zz')).toEqual([]);
  });

  it('reads keys by their place on other layouts', () => {
    expect(shortcutLetter(key({ key: 'я', code: 'KeyZ', ctrlKey: true }))).toBe('z');
    expect(shortcutLetter(key({ key: 'z', code: 'KeyY', ctrlKey: true }))).toBe('z');
    expect(shortcutLetter(key({ key: 'ż', code: 'KeyZ', ctrlKey: true, altKey: true }))).toBeUndefined();
    expect(digitOf(key({ key: '٢', code: 'Digit2' }))).toBe(2);
    expect(digitOf(key({ key: '$', code: 'Digit4', shiftKey: true }))).toBeUndefined();
  });
});
