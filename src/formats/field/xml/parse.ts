import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError, type Problem } from '../../../corpus/problem';
import { decode, declaredEncoding } from '../../bytes/decode';

export interface XmlFile {
  bytes: Uint8Array;
  encoding: string;
  /** Decoded, with `\n` for every line end. Elements' offsets are in this. */
  text: string;
  root: XmlElement;
  problems: Problem[];
}

function faultOf(error: unknown, text: string): unknown {
  if (error instanceof RangeError) return new InputError('The XML is nested too deeply to be read.');
  if (!(error instanceof XmlError)) return error;
  // The parser's own line is wrong after characters beyond 16 bits, as its position counts each as one.
  let [line, position] = [1, 0];
  for (const character of text) {
    if (position++ === error.pos) break;
    if (character === '\n') line++;
  }
  const cause = error.message.replace(/ \(line \d+, column.*/s, '').replaceAll('`', '"');
  if (cause.startsWith('Named entity')) {
    return new InputError(`The XML uses the entity ${/&.*/.exec(cause)?.[0]} and entities are not expanded.`, line);
  }
  const ending = /<\/(ANNOTATION_DOCUMENT|document|lift)>\s*$/.test(text) ? '' : ', and the file seems to be cut off';
  return new InputError(`The XML is broken: ${cause[0].toLowerCase()}${cause.slice(1)}${ending}.`, line);
}

/** The parser reads no document type, so it expands no entity and looks nothing up. */
export async function openXml(bytes: Uint8Array, rootName: string, chosenEncoding?: string): Promise<XmlFile> {
  const { text, encoding, problems } = await decode(bytes, chosenEncoding || declaredEncoding(bytes));
  let root: XmlElement | null;
  try {
    root = parseXml(text, { includeOffsets: true }).root;
  } catch (error) {
    throw faultOf(error, text);
  }
  if (root?.name !== rootName) throw new InputError(`The XML starts with <${root?.name}>, and not with <${rootName}>.`);
  return { bytes, encoding, text, root, problems };
}

export function elementsOf(parent: XmlElement): XmlElement[] {
  return parent.children.filter((node) => node instanceof XmlElement);
}

/** The elements at the end of a path of names. */
export function childrenOf(parent: XmlElement, ...path: string[]): XmlElement[] {
  let found = [parent];
  // This runs several times for each word of a file, where flatMap is too slow.
  for (const name of path) {
    const next: XmlElement[] = [];
    for (const { children } of found)
      for (const child of children) if (child instanceof XmlElement && child.name === name) next.push(child);
    found = next;
  }
  return found;
}

export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  return element?.attributes[name];
}
