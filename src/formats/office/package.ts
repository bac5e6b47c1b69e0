// Word and Excel files are zip archives of XML parts.
import { unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { MAX_FILE_BYTES } from '../../corpus/limits';
import { InputError } from '../../corpus/problem';
import { matchZipChecksums } from '../bytes/checksums';

export type OfficeParts = Map<string, Uint8Array>;

const DAMAGED = 'The file is damaged or cut off.';

/** The names of parts are alike in any letter case. */
export function partName(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function unzipXml(bytes: Uint8Array): OfficeParts {
  let unpackedSize = 0;
  try {
    // A part is inflated into a buffer of its declared size, so a false size cannot get round the limit.
    const files = unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (!/\.(xml|rels)$/i.test(name)) return false;
        unpackedSize += originalSize;
        if (unpackedSize <= MAX_FILE_BYTES) return true;
        throw new InputError(`Unpacked, the file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
      },
    });
    if (!matchZipChecksums(bytes, Object.values(files))) throw new InputError(DAMAGED);
    return new Map(Object.entries(files).map(([name, content]) => [partName(name), content]));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}

export function documentPart(parts: OfficeParts): string | undefined {
  return [...parts.keys()].find((name) => /^word\/document\d*\.xml$/.test(name));
}

export function unpackOffice(bytes: Uint8Array): { kind: 'xlsx' | 'docx'; parts: OfficeParts } {
  const parts = unzipXml(bytes);
  if (parts.has('xl/workbook.xml')) return { kind: 'xlsx', parts };
  if (documentPart(parts)) return { kind: 'docx', parts };
  if (parts.has('content.xml')) throw new InputError('This is an OpenDocument file: save it as .docx or .xlsx.');
  if (parts.has('xl/_rels/workbook.bin.rels')) throw new InputError('This is a binary workbook: save it as .xlsx.');
  if (parts.has('ppt/presentation.xml'))
    throw new InputError('This is a PowerPoint file: copy its text and paste that.');
  throw new InputError('This is a zip archive but not a .docx or .xlsx file: unpack it first.');
}

/** Element names come without their namespace prefix. An attribute asked for as `:id` may have any prefix. */
interface XmlVisitor {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

// saxen's own decoder cuts character references to 16 bits, which spoils emoji and scripts such as Adlam.
function decodeReferences(text: string, decode: (text: string) => string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|\w+);/gi, (reference, digits?: string) => {
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : decode(reference);
  });
}

function xmlOf(part: Uint8Array): string {
  const encoding = part[0] === 0xff ? 'utf-16le' : part[0] === 0xfe ? 'utf-16be' : 'utf-8';
  // saxen leaves line ends as they are, and drops an attribute that has a space beside its equals sign.
  const xml = new TextDecoder(encoding).decode(part).replace(/\r\n?/g, '\n');
  if (!/\s=\s*["']|=\s+["']/.test(xml)) return xml;
  return xml.replace(/<\w(?:[^<>"']|"[^<"]*"|'[^<']*')*>/g, (tag) =>
    tag.replace(/("[^"]*"|'[^']*')|\s*=\s*/g, (_, value?: string) => value ?? '='),
  );
}

/** Walks a part's XML without building a tree. A missing part is an empty one. */
export function visitXml(part: Uint8Array | undefined, visitor: XmlVisitor): void {
  if (!part) return;
  const parser = new Parser();
  parser.on('openTag', (name, readAttributes, decode) => {
    visitor.open?.(localName(name), (wanted) => {
      const attributes = readAttributes() || {};
      let value: string | undefined = attributes[wanted];
      if (wanted.startsWith(':')) value = Object.entries(attributes).find(([key]) => key.endsWith(wanted))?.[1];
      return value && decodeReferences(value, decode);
    });
  });
  parser.on('closeTag', (name) => visitor.close?.(localName(name)));
  parser.on('text', (text, decode) => visitor.text?.(decodeReferences(text, decode)));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', () => {
    throw new InputError(DAMAGED);
  });
  parser.parse(xmlOf(part));
}
