// The encodings from before Unicode that a file is tried in.
import { InputError } from '../../corpus/problem';
import { quoted } from '../wording';

export type Script =
  'Latin' | 'Cyrillic' | 'Greek' | 'Hebrew' | 'Arabic' | 'Thai' | 'Simplified' | 'Traditional' | 'Japanese' | 'Korean';

interface CodePage {
  /** Its WHATWG label, where it has one. */
  name: string;
  label: string;
  script: Script;
  /** How much evidence it needs before it is preferred to Windows-1252, in the units of `plausibility`. */
  rarity: number;
}

const PAGES: [name: string, label: string, script: Script, rarity: number][] = [
  ['windows-1252', 'Western (Windows-1252)', 'Latin', 0],
  ['iso-8859-15', 'Western (ISO 8859-15)', 'Latin', 4],
  ['macintosh', 'Western (Mac)', 'Latin', 4],
  ['ibm850', 'Western (DOS 850)', 'Latin', 5],
  ['windows-1250', 'Central European (Windows-1250)', 'Latin', 2],
  ['iso-8859-2', 'Central European (ISO 8859-2)', 'Latin', 4],
  ['ibm852', 'Central European (DOS 852)', 'Latin', 6],
  ['iso-8859-3', 'Maltese and Esperanto (ISO 8859-3)', 'Latin', 4],
  ['windows-1254', 'Turkish (Windows-1254)', 'Latin', 2],
  ['windows-1257', 'Baltic (Windows-1257)', 'Latin', 3],
  ['iso-8859-13', 'Baltic (ISO 8859-13)', 'Latin', 5],
  ['iso-8859-4', 'Baltic (ISO 8859-4)', 'Latin', 6],
  ['windows-1258', 'Vietnamese (Windows-1258)', 'Latin', 4],
  ['windows-1251', 'Cyrillic (Windows-1251)', 'Cyrillic', 1],
  ['koi8-r', 'Cyrillic (KOI8-R)', 'Cyrillic', 3],
  ['koi8-u', 'Cyrillic (KOI8-U)', 'Cyrillic', 4],
  ['ibm866', 'Cyrillic (DOS 866)', 'Cyrillic', 3],
  ['iso-8859-5', 'Cyrillic (ISO 8859-5)', 'Cyrillic', 4],
  ['x-mac-cyrillic', 'Cyrillic (Mac)', 'Cyrillic', 5],
  ['windows-1253', 'Greek (Windows-1253)', 'Greek', 2],
  ['iso-8859-7', 'Greek (ISO 8859-7)', 'Greek', 3],
  ['windows-1255', 'Hebrew (Windows-1255)', 'Hebrew', 2],
  ['windows-1256', 'Arabic (Windows-1256)', 'Arabic', 2],
  ['iso-8859-6', 'Arabic (ISO 8859-6)', 'Arabic', 4],
  ['windows-874', 'Thai (Windows-874)', 'Thai', 2],
  ['gb18030', 'Chinese (GB18030)', 'Simplified', 2],
  ['big5', 'Chinese (Big5)', 'Traditional', 2],
  ['shift_jis', 'Japanese (Shift JIS)', 'Japanese', 2],
  ['euc-jp', 'Japanese (EUC-JP)', 'Japanese', 3],
  ['euc-kr', 'Korean (EUC-KR)', 'Korean', 2],
];

export const CODE_PAGES: readonly CodePage[] = PAGES.map(([name, label, script, rarity]) => ({
  name,
  label,
  script,
  rarity,
}));

/** The characters from byte 0x80 up. Browsers lack the DOS pages, and some versions of Node read Windows-1252 as Latin-1. */
const UPPER_HALVES = new Map([
  ['windows-1252', '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ'],
  [
    'ibm850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0',
  ],
  [
    'ibm852',
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00AD˝˛ˇ˘§÷¸°¨˙űŘř■\u00A0',
  ],
]);

function decoderFor(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

export const canDecode = (label: string): boolean => UPPER_HALVES.has(label) || decoderFor(label) !== undefined;

function decodeByTable(bytes: Uint8Array, upperHalf: string): string {
  const units = new Uint16Array(bytes.length);
  bytes.forEach((byte, at) => (units[at] = byte < 0x80 ? byte : upperHalf.charCodeAt(byte - 0x80) || byte));
  return new TextDecoder('utf-16le').decode(new Uint8Array(units.buffer));
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, at) => {
    const code = view.getUint32(at * 4, littleEndian);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
  }).join('');
}

export function decodeAs(bytes: Uint8Array, label: string): string {
  if (/^utf-32[lb]e$/.test(label)) return decodeUtf32(bytes, label.endsWith('le'));
  const decoder = decoderFor(label);
  const upperHalf = UPPER_HALVES.get(decoder?.encoding ?? label.replace(/^cp/, 'ibm'));
  if (upperHalf) return decodeByTable(bytes, upperHalf);
  if (!decoder) throw new InputError(`${quoted(label)} is not the name of a known encoding.`);
  return decoder.decode(bytes);
}
