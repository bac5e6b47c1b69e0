import { MAX_FILE_BYTES } from '../../corpus/limits';
import { InputError } from '../../corpus/problem';
import type { OfficeParts } from '../office/package';
import type { InputFile } from '../types';
import { decode, type Decoded } from './decode';

export type Opened = ({ kind: 'text' } & Decoded) | { kind: 'xlsx' | 'docx'; parts: OfficeParts };

/* eslint-disable no-control-regex */
const ZIP = /^PK(\x03\x04|\x05\x06)/;
const UNREADABLE: [RegExp, string][] = [
  [/^%PDF-/, 'This is a PDF, which cannot be read: copy its text and paste that, or save it as a text file.'],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|BM.{4}\0{4})/s, 'This is an image, not text.'],
  [/^(ID3[\x02-\x04]|OggS\0|RIFF.{4}WAVE|\0.{3}ftyp)/s, 'This is a recording or an image, not text.'],
  [/^\xD0\xCF\x11\xE0/, 'This is an old or password-protected Office file: save it as a plain .docx or .xlsx.'],
  [/^\{\\rtf/, 'This is a Rich Text file: save it as .docx or as plain text.'],
  [/^(\x1F\x8B|7z\xBC\xAF|Rar!\x1A|\xFD7zXZ|BZh\d1AY)/, 'This is a compressed archive: unpack it first.'],
];
/* eslint-enable no-control-regex */

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

/** The one way in for every file: its decoded text or its unpacked parts, or an InputError that says what it is. */
export async function openFile({ bytes }: InputFile, encoding?: string): Promise<Opened> {
  if (bytes.length > MAX_FILE_BYTES) {
    throw new InputError(`The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  }
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const refusal = UNREADABLE.find(([signature]) => signature.test(start));
  if (refusal) throw new InputError(refusal[1]);
  if (!ZIP.test(start)) return { kind: 'text', ...(await decode(bytes, encoding)) };
  const { unpackOffice } = await import('../office/package');
  return unpackOffice(bytes);
}

/** For the files that are only ever plain text. */
export async function openText(file: InputFile, encoding?: string): Promise<Decoded> {
  const opened = await openFile(file, encoding);
  if (opened.kind !== 'text') throw new InputError(`This is an .${opened.kind} file, where plain text is needed.`);
  return opened;
}
