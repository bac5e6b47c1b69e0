// XML and SGML as corpora have it, which is seldom well formed: a file may have no root, and attributes no quotes.

/** An opening, closing or empty element, a declaration or a comment. */
export const MARKUP = String.raw`<(?:\/?[A-Za-z][\w:.-]*(?:\s(?:"[^"]*"|[^<>"])*)?\/?|\?[^<>]*\?|![A-Z][^<>]*|!--[^]*?--)>`;
/** A line that is markup and nothing else. With a tab after it, it is a word whose tag is blank. */
export const STRUCTURE_LINE = new RegExp(String.raw`^\s*(?:${MARKUP} *)+$`);

const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+?)(?=\s|\/?>))/g;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

export interface Element {
  /** In lower case, without a namespace. */
  name: string;
  kind: 'open' | 'close' | 'empty';
}

/** Nothing for a declaration or a comment. */
export function elementOf(markup: string): Element | undefined {
  const [, slash, name] = /^<(\/?)(?:[\w.-]+:)?([A-Za-z][\w.-]*)/.exec(markup) ?? [];
  if (name === undefined) return undefined;
  return { name: name.toLowerCase(), kind: slash ? 'close' : markup.endsWith('/>') ? 'empty' : 'open' };
}

export const isSentenceElement = (name: string): boolean => /^(s|se|sent|sentence|u|utterance|utt)$/.test(name);

export function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, digits?: string, name = '') => {
    const code = Number(`0${digits}`);
    return code > 31 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
  });
}

/** By their names without a namespace. */
export function attributesOf(markup: string): Map<string, string> {
  return new Map(
    Array.from(markup.matchAll(ATTRIBUTE), ([, name, ...values]) => [
      name.slice(name.indexOf(':') + 1),
      withoutEntities(values.find(Boolean) ?? ''),
    ]),
  );
}

export function referenceIn(attributes: ReadonlyMap<string, string>): string | undefined {
  return attributes.get('id') || attributes.get('n') || attributes.get('ID') || undefined;
}
