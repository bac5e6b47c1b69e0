import type { XmlElement } from '@rgrove/parse-xml';
import { attributeText, escapeText, renderEach, type Markup } from './markup';
import { elementsOf, type XmlFile } from './parse';
import { spliceBytes, type Replacement } from './splice-bytes';

const ATTRIBUTE = /\s+([^\s=/>]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;

/** Collects changes to a parsed file, and leaves every other byte as it was. New elements are indented like their neighbours. */
export class XmlEditor {
  private readonly replacements: Replacement[] = [];
  private readonly appended = new Map<XmlElement, Markup[]>();
  private readonly step: string;

  constructor(private readonly file: XmlFile) {
    const first = elementsOf(file.root).at(0);
    this.step = first ? this.marginOf(first).slice(1) : '';
  }

  /** The line break and indentation before an element; empty when it does not start a line. */
  private marginOf({ start }: XmlElement): string {
    return /\n[ \t]*$/.exec(this.file.text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
  }

  /** Where each attribute stands with the space before it, and where the last one ends. */
  private startTag(target: XmlElement): { spans: Map<string, [number, number]>; end: number } {
    const spans = new Map<string, [number, number]>();
    let end = target.start + 1 + target.name.length;
    ATTRIBUTE.lastIndex = end;
    for (let match = ATTRIBUTE.exec(this.file.text); match; match = ATTRIBUTE.exec(this.file.text)) {
      spans.set(match[1], [end, ATTRIBUTE.lastIndex]);
      end = ATTRIBUTE.lastIndex;
    }
    return { spans, end };
  }

  private setContent(target: XmlElement, markup: string): void {
    const { text } = this.file;
    const start = text.indexOf('>', this.startTag(target).end) + 1;
    if (start === target.end)
      this.replacements.push({ start: start - 2, end: start, text: `>${markup}</${target.name}>` });
    else this.replacements.push({ start, end: text.lastIndexOf('<', target.end - 1), text: markup });
  }

  setText(target: XmlElement, text: string): void {
    this.setContent(target, escapeText(text));
  }

  /** `undefined` removes the attribute. */
  setAttribute(target: XmlElement, name: string, value: string | undefined): void {
    if (target.attributes[name] === value) return;
    const tag = this.startTag(target);
    const [start, end] = tag.spans.get(name) ?? [tag.end, tag.end];
    const space = /^\s*/.exec(this.file.text.slice(start, end))?.[0] || ' ';
    this.replacements.push({
      start,
      end,
      text: value === undefined ? '' : space + attributeText(name, value).slice(1),
    });
  }

  insertAfter(sibling: XmlElement, elements: readonly Markup[]): void {
    const margin = this.marginOf(sibling);
    const text = renderEach(elements, margin, margin && this.step);
    this.replacements.push({ start: sibling.end, end: sibling.end, text });
  }

  append(parent: XmlElement, added: Markup): void {
    const waiting = this.appended.get(parent);
    if (waiting) waiting.push(added);
    else this.appended.set(parent, [added]);
  }

  /** The changed file. It ends the editing. */
  finish(): Uint8Array<ArrayBuffer> {
    for (const [parent, elements] of this.appended) {
      const last = elementsOf(parent).at(-1);
      const margin = this.marginOf(parent);
      const step = margin && this.step;
      if (last) this.insertAfter(last, elements);
      else this.setContent(parent, renderEach(elements, margin + step, step) + margin);
    }
    return spliceBytes(this.file, this.replacements);
  }
}
