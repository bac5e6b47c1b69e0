import { InputError } from '../../../corpus/problem';
import { escapeXml } from '../../escape-markup';
import { quoted } from '../../wording';

/** An element to be written. An attribute that is `undefined` is left out. */
export interface Markup {
  name: string;
  attributes: Record<string, string | undefined>;
  content: string | Markup[];
}

export function element(name: string, attributes: Markup['attributes'] = {}, content: Markup['content'] = []): Markup {
  return { name, attributes, content };
}

// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Cs}]/u;

export function escapeText(text: string): string {
  if (FORBIDDEN.test(text)) throw new InputError(`${quoted(text)} holds a control character, which XML cannot store.`);
  return escapeXml(text);
}

export function attributeText(name: string, value: string): string {
  return ` ${name}="${escapeText(value).replaceAll('"', '&quot;')}"`;
}

/** `margin` is the line break and indentation that the element stands after, and `step` what each level adds. */
function render({ name, attributes, content }: Markup, margin: string, step: string): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) start += attributeText(key, value);
  if (typeof content === 'string') return `${start}>${escapeText(content)}</${name}>`;
  if (content.length === 0) return `${start}/>`;
  return `${start}>${renderEach(content, margin + step, step)}${margin}</${name}>`;
}

export function renderEach(elements: readonly Markup[], margin: string, step: string): string {
  return elements.map((each) => margin + render(each, margin, step)).join('');
}

export function renderDocument(root: Markup, step: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${render(root, '\n', step)}\n`;
}
