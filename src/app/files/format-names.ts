import type { Options } from '../ui/fields';

export const ENCODINGS: Options<string> = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16, little-endian'],
  ['utf-16be', 'UTF-16, big-endian'],
  ['windows-1252', 'Western (Windows-1252)'],
  ['macintosh', 'Western (Mac)'],
  ['windows-1250', 'Central European (Windows-1250)'],
  ['iso-8859-2', 'Central European (ISO 8859-2)'],
  ['iso-8859-3', 'South European (ISO 8859-3)'],
  ['windows-1251', 'Cyrillic (Windows-1251)'],
  ['koi8-r', 'Cyrillic (KOI8-R)'],
  ['windows-1253', 'Greek (Windows-1253)'],
  ['windows-1254', 'Turkish (Windows-1254)'],
  ['windows-1255', 'Hebrew (Windows-1255)'],
  ['windows-1256', 'Arabic (Windows-1256)'],
  ['windows-1257', 'Baltic (Windows-1257)'],
  ['windows-1258', 'Vietnamese (Windows-1258)'],
  ['windows-874', 'Thai (Windows-874)'],
  ['gb18030', 'Chinese (GB18030)'],
  ['big5', 'Chinese (Big5)'],
  ['shift_jis', 'Japanese (Shift JIS)'],
  ['euc-kr', 'Korean (EUC-KR)'],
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
