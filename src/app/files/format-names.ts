import { CODE_PAGES } from '../../formats/bytes/code-pages';
import type { Options } from '../ui/fields';

export const ENCODINGS: Options<string> = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16, little-endian'],
  ['utf-16be', 'UTF-16, big-endian'],
  ...CODE_PAGES.map(({ name, label }) => [name, label] as const),
];

export const TAG_SEPARATORS: Options<string> = [
  ['/', 'word/TAG'],
  ['\\', 'word\\TAG'],
  ['_', 'word_TAG'],
  ['|', 'word|TAG'],
];
export const COLUMN_SEPARATORS: Options<string> = [
  ['\t', 'Tab'],
  [',', 'Comma'],
  [';', 'Semicolon'],
  [' ', 'Spaces'],
  ['|', 'Bar'],
];
