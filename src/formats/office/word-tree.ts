// A part of a Word document as a tree. What an element means depends on its properties, which come as its children.
import { InputError } from '../../corpus/problem';
import { visitXml } from './package';

const ATTRIBUTES = [
  'val',
  'font',
  'char',
  'ascii',
  'fldCharType',
  'instr',
  'styleId',
  'type',
  'dropCap',
  'customMarkFollows',
] as const;
/** Only these elements have their attributes read, since a document has millions of others. */
const WITH_ATTRIBUTES = new Set(
  'sym symEx rFonts vanish rStyle pStyle basedOn style fldChar fldSimple framePr showingPlcHdr footnote endnote footnoteReference endnoteReference'.split(
    ' ',
  ),
);
const WITH_TEXT = new Set(['t', 'instrText']);
/** Far deeper than Word nests anything, and shallow enough to walk by recursion. */
const DEEPEST = 500;

export interface Element {
  name: string;
  children: Element[];
  text: string;
  attributes?: Partial<Record<(typeof ATTRIBUTES)[number], string>>;
}

export function readTree(part: Uint8Array | undefined): Element {
  const open: Element[] = [{ name: '', children: [], text: '' }];
  visitXml(part, {
    open(name, attribute) {
      if (open.length > DEEPEST) throw new InputError('The document is nested too deeply to be read.');
      const element: Element = { name, children: [], text: '' };
      if (WITH_ATTRIBUTES.has(name))
        element.attributes = Object.fromEntries(ATTRIBUTES.map((key) => [key, attribute(`:${key}`)]));
      open[open.length - 1].children.push(element);
      open.push(element);
    },
    text(text) {
      const element = open[open.length - 1];
      if (WITH_TEXT.has(element.name)) element.text += text;
    },
    close: () => void open.pop(),
  });
  return open[0].children.at(0) ?? open[0];
}

/** The first element at the end of a path of child names. */
export function childAt(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((parent, name) => parent?.children.find((child) => child.name === name), element);
}

export function textIn(element: Element): string {
  return element.name === 't' ? element.text : element.children.map(textIn).join('');
}

/** A switch such as `vanish` is on unless its value says otherwise. */
export function isOn(value: string | undefined): boolean {
  return !/^(?:0|false|off)$/.test(value ?? '');
}
