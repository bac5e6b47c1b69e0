import { documentPart, visitXml, type Parts } from './package';

const CHARACTERS = new Map([
  ['tab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);
/** Paragraph settings, tracked removals, ruby glosses, and second copies of drawings. */
const HIDDEN = new Set(['pPr', 'del', 'moveFrom', 'rt', 'Fallback']);

/** The paragraphs of a Word document's body. A table's row is one paragraph, with tabs between its cells. */
export function readParagraphs(parts: Parts): string[] {
  const paragraphs: string[] = [];
  let current = '';
  let hiddenDepth = 0;
  let rowDepth = 0;
  let inText = false;
  const endParagraph = (): void => {
    paragraphs.push(current.replace(/\t$/, ''));
    current = '';
  };
  visitXml(parts.get(documentPart(parts) ?? ''), {
    open(name) {
      if (HIDDEN.has(name)) hiddenDepth++;
      if (hiddenDepth > 0) return;
      if (name === 'tr') rowDepth++;
      // A text box's paragraphs stand inside another paragraph.
      if (name === 'txbxContent') current += '\n';
      inText = name === 't';
      current += CHARACTERS.get(name) ?? '';
    },
    text(text) {
      if (inText) current += text;
    },
    close(name) {
      inText = false;
      if (HIDDEN.has(name)) hiddenDepth--;
      if (hiddenDepth > 0) return;
      if (name === 'tr') rowDepth--;
      if (name === 'tc') current = `${current.replace(/ $/, '')}\t`;
      if (name === 'p' && rowDepth > 0) current += ' ';
      else if (name === 'p' || name === 'tr') endParagraph();
    },
  });
  return paragraphs;
}
