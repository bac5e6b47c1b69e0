// The text of a Word document's body, as its reader sees it with every tracked change accepted.
import type { RunStyle, WordStyles } from './word-styles';
import { inUnicode, needsFont, symbolField, symbolOf } from './word-symbols';
import { childAt, isOn, textIn, type Element } from './word-tree';

export type Skipped = 'hidden' | 'ruby' | 'placeholder' | 'object' | 'diagram' | 'insertedFile' | 'field';

/** A paragraph is a row of one cell with one paragraph in it. */
export type Row = string[][];

const CHARACTERS = new Map([
  ['tab', '\t'],
  // It aligns text on the page, and never parts columns.
  ['ptab', ' '],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);
const SKIPPED = new Map<string, Skipped>([
  ['rt', 'ruby'],
  ['OLEObject', 'object'],
  ['objectEmbed', 'object'],
  ['control', 'object'],
  ['relIds', 'diagram'],
  ['chart', 'diagram'],
  ['textpath', 'diagram'],
  ['contentPart', 'diagram'],
  ['altChunk', 'insertedFile'],
  ['subDoc', 'insertedFile'],
]);
const REMOVALS = new Set(['del', 'moveFrom', 'cellDel']);
const PROPERTIES = /Pr(?:Ex)?$/;
/** Fields that draw their own text, and store no result. */
const DRAWN_FIELD = /^\s*(?:EQ|MACROBUTTON|GOTOBUTTON|FORMDROPDOWN)\b/i;

interface Field {
  instruction: string;
  isInResult: boolean;
}

export class WordBody {
  rows: Row[] = [];
  readonly skipped = new Map<Skipped, number>();
  /** The fonts whose letters could not be turned into Unicode, with a word in each. */
  readonly unknownFonts = new Map<string, string>();
  hasTrackedChanges = false;
  hasAutomaticNumbers = false;

  private paragraph = '';
  /** The text boxes met in the row that is being read. They come after it. */
  private boxes: Row[] = [];
  private depth = 0;
  private readonly fields: Field[] = [];
  private written = 0;
  private skipsNoteMark = false;

  constructor(
    document: Element,
    private readonly styles: WordStyles,
  ) {
    this.rows = this.story(document);
  }

  /** The rows of the body, a cell or a text box, none of which runs on into what surrounds it. */
  private story(element: Element): Row[] {
    const { rows, paragraph } = this;
    [this.rows, this.paragraph] = [[], ''];
    this.depth++;
    this.readChildren(element, {});
    if (this.paragraph !== '') this.endParagraph();
    this.depth--;
    const found = this.rows;
    [this.rows, this.paragraph] = [rows, paragraph];
    return found;
  }

  private addRow(row: Row): void {
    this.rows.push(row);
    if (this.depth === 1) for (const box of this.boxes.splice(0)) this.rows.push(box);
  }

  private endParagraph(): void {
    this.addRow([[this.paragraph]]);
    this.paragraph = '';
  }

  private skip(kind: Skipped): void {
    this.skipped.set(kind, (this.skipped.get(kind) ?? 0) + 1);
  }

  private write(text: string, font = ''): void {
    // The result of a field inside another's instruction is not shown.
    if (this.fields.some(({ isInResult }) => !isInResult)) return;
    if (needsFont(text, font) && !this.unknownFonts.has(font)) {
      this.unknownFonts.set(font, (/\S*$/.exec(this.paragraph.slice(-20))?.[0] ?? '') + text);
    }
    this.paragraph += text;
    this.written += text.length;
  }

  private isRemoved(properties: Element | undefined): boolean {
    const isRemoved = properties?.children.some(({ name }) => REMOVALS.has(name)) ?? false;
    this.hasTrackedChanges ||= isRemoved;
    return isRemoved;
  }

  private readChildren({ children }: Element, style: RunStyle): void {
    for (const child of children) this.read(child, style);
  }

  private read(element: Element, style: RunStyle): void {
    const { name, attributes = {} } = element;
    const { font = '' } = style;
    const skipped = SKIPPED.get(name);
    if (skipped) return this.skip(skipped);
    if (PROPERTIES.test(name)) return;
    if (REMOVALS.has(name) || name === 'ins' || name === 'moveTo') this.hasTrackedChanges = true;
    if (REMOVALS.has(name)) return;
    const character = CHARACTERS.get(name);
    if (character) return this.write(character);
    switch (name) {
      case 't':
        return this.skipsNoteMark ? undefined : this.write(inUnicode(element.text, font), font);
      case 'sym':
      case 'symEx':
        return this.skipsNoteMark
          ? undefined
          : this.write(symbolOf(attributes.char, attributes.font ?? font), attributes.font ?? font);
      case 'footnoteReference':
      case 'endnoteReference':
        this.skipsNoteMark = attributes.customMarkFollows !== undefined && isOn(attributes.customMarkFollows);
        return;
      case 'r':
        return this.readRun(element, style);
      case 'p':
        return this.readParagraph(element);
      case 'tr':
        return this.readRow(element);
      case 'txbxContent':
        return this.readBox(element);
      case 'AlternateContent':
        return this.readAlternatives(element, style);
      case 'fldChar':
        return this.readFieldMark(attributes.fldCharType, font);
      case 'instrText':
        if (this.fields.length > 0) this.fields[this.fields.length - 1].instruction += element.text;
        return;
      case 'fldSimple':
        return textIn(element) === ''
          ? this.drawField(attributes.instr ?? '', font)
          : this.readChildren(element, style);
      case 'sdt':
        return childAt(element, 'sdtPr', 'showingPlcHdr')
          ? this.skip('placeholder')
          : this.readChildren(element, style);
      default:
        return this.readChildren(element, style);
    }
  }

  private readRun(run: Element, inherited: RunStyle): void {
    const style = this.styles.ofRun(childAt(run, 'rPr'), inherited);
    if (!style.isHidden) this.readChildren(run, style);
    else {
      if (textIn(run).trim() !== '' || childAt(run, 'sym')) this.skip('hidden');
      // A field may begin in hidden text and end outside it.
      for (const child of run.children) if (child.name === 'fldChar') this.read(child, style);
    }
    this.skipsNoteMark = false;
  }

  private readParagraph(paragraph: Element): void {
    const style = this.styles.ofParagraph(paragraph);
    this.readChildren(paragraph, style);
    const properties = childAt(paragraph, 'pPr');
    const mark = childAt(properties, 'rPr');
    this.hasAutomaticNumbers ||= childAt(properties, 'numPr') !== undefined;
    // A dropped capital is stored as a paragraph of its own.
    const isDropCap = /^(?:drop|margin)$/.test(childAt(properties, 'framePr')?.attributes?.dropCap ?? '');
    if (this.isRemoved(mark) || isDropCap || this.styles.ofRun(mark, style).isHidden) return;
    this.endParagraph();
    // A damaged field must not swallow the rest of the document.
    for (const field of this.fields) field.isInResult = true;
  }

  private cellsIn({ children }: Element): Element[] {
    return children.flatMap((child) =>
      child.name === 'tc' ? child : PROPERTIES.test(child.name) ? [] : this.cellsIn(child),
    );
  }

  private readRow(row: Element): void {
    if (this.isRemoved(childAt(row, 'trPr'))) return;
    if (this.paragraph !== '') this.endParagraph();
    const cells = this.cellsIn(row).filter((cell) => !this.isRemoved(childAt(cell, 'tcPr')));
    this.addRow(cells.map((cell) => this.story(cell).flat(2)));
  }

  private readBox(box: Element): void {
    for (const row of this.story(box)) this.boxes.push(row);
  }

  /** Each branch says the same thing for another version of Word, so only the first that says anything is read. */
  private readAlternatives({ children }: Element, style: RunStyle): void {
    const progress = (): number => this.written + [...this.skipped.values()].reduce((sum, count) => sum + count, 0);
    const before = progress();
    for (const branch of children) if (progress() === before) this.readChildren(branch, style);
  }

  private readFieldMark(type: string | undefined, font: string): void {
    if (type === 'begin') this.fields.push({ instruction: '', isInResult: false });
    else if (type === 'separate' && this.fields.length > 0) this.fields[this.fields.length - 1].isInResult = true;
    else if (type === 'end') {
      const field = this.fields.pop();
      if (field && !field.isInResult) this.drawField(field.instruction, font);
    }
  }

  private drawField(instruction: string, font: string): void {
    const symbol = symbolField(instruction, font);
    if (symbol) this.write(symbol.text, symbol.font);
    else if (DRAWN_FIELD.test(instruction)) this.skip('field');
  }
}
