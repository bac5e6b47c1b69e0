// Makes changes to a file's own bytes, so that its encoding, byte-order mark, line ends and even its faults survive.
import { encode, joinBytes } from '../../bytes/encode';
import type { XmlFile } from './parse';

/** Each end lies just before a delimiter, or after one with only ASCII between them and no line end. */
export interface Replacement {
  start: number;
  end: number;
  text: string;
}

/** `<`, `>`, `/` and the quotes: one unit in every encoding, and never a part of another character. */
function isDelimiter(code: number): boolean {
  return code === 60 || code === 62 || code === 47 || code === 34 || code === 39;
}

/** The bytes as the units of their encoding, which are one, two or four bytes wide. */
class Units {
  readonly width: number;
  private readonly isLittleEndian: boolean;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly encoding: string,
  ) {
    this.width = /^utf-32/.test(encoding) ? 4 : /^utf-16/.test(encoding) ? 2 : 1;
    this.isLittleEndian = !encoding.endsWith('be');
  }

  private shift(byte: number): number {
    return 8 * (this.isLittleEndian ? byte : this.width - 1 - byte);
  }

  /** The first unit from `start` on that passes the test. */
  find(start: number, test: (code: number) => boolean): number {
    for (let at = start; at * this.width < this.bytes.length; at++) if (test(this.at(at))) return at;
    return -1;
  }

  at(index: number): number {
    let code = 0;
    for (let byte = 0; byte < this.width; byte++) code |= this.bytes[index * this.width + byte] << this.shift(byte);
    return code;
  }

  lineEnd(): string {
    const first = this.find(0, (code) => code === 10 || code === 13);
    if (first < 0 || this.at(first) === 10) return '\n';
    return this.at(first + 1) === 10 ? '\r\n' : '\r';
  }

  encode(text: string): Uint8Array {
    if (/^utf-?8$/.test(this.encoding)) return encode(text);
    // A reference is right in every encoding, whatever letters it has.
    const ascii = text.replace(/[^\0-~]/gu, (character) => `&#${character.codePointAt(0)};`);
    const bytes = new Uint8Array(ascii.length * this.width);
    for (let at = 0; at < bytes.length; at++) {
      bytes[at] = ascii.charCodeAt(Math.floor(at / this.width)) >> this.shift(at % this.width);
    }
    return bytes;
  }
}

/** Turns rising offsets in the text into offsets in the bytes, by counting delimiters in both. */
function offsetFinder(text: string, units: Units): (offset: number) => number {
  let [scanned, lastInText, lastInUnits] = [0, -1, -1];
  return (offset) => {
    for (; scanned <= offset; scanned++) {
      if (!isDelimiter(text.charCodeAt(scanned))) continue;
      lastInText = scanned;
      lastInUnits = units.find(lastInUnits + 1, isDelimiter);
    }
    return (lastInUnits + offset - lastInText) * units.width;
  };
}

/** The replacements must not overlap. Those at one place keep their order. */
export function spliceBytes(file: XmlFile, replacements: readonly Replacement[]): Uint8Array<ArrayBuffer> {
  const units = new Units(file.bytes, file.encoding);
  const lineEnd = units.lineEnd();
  const byteOffset = offsetFinder(file.text, units);
  const pieces: Uint8Array[] = [];
  let kept = 0;
  for (const { start, end, text } of replacements.toSorted((first, second) => first.start - second.start)) {
    pieces.push(file.bytes.subarray(kept, byteOffset(start)), units.encode(text.replaceAll('\n', lineEnd)));
    kept = byteOffset(end);
  }
  pieces.push(file.bytes.subarray(kept));

  return joinBytes(pieces);
}
