// Users' text must stay text in a document.

const SPELLED_OUT = new Map([
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
  ['±', '$\\pm$'],
  // After a row's closing `\\`, these two would be taken for its options.
  ['[', '{[}'],
  ['*', '{*}'],
]);

export function escapeLatex(text: string | number): string {
  return String(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\~^<>|±[*&%$#_{}]/g, (character) => SPELLED_OUT.get(character) ?? `\\${character}`);
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
