// Turns each page of docs/ into a module of HTML, so that the app holds its manual and needs no Markdown parser.
import { readFileSync } from 'node:fs';
import { Marked } from 'marked';
import type { Plugin } from 'vite';

export interface ManualPage {
  title: string;
  sections: { id: string; title: string }[];
  /** A link to a page of the manual has the address `manual:PAGE/SECTION`, and a picture `picture:FILE`. */
  html: string;
}

/** As GitHub makes them, so that one link serves there and here. */
function sectionId(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** From the PNG's header. Without it, a picture that loads late pushes away the section that a link has opened. */
function sizeOf(picture: string): string {
  const bytes = readFileSync(`docs/${picture}`);
  return `width="${bytes.readUInt32BE(16)}" height="${bytes.readUInt32BE(20)}"`;
}

export function renderManualPage(name: string, markdown: string): ManualPage {
  const page: ManualPage = { title: name, sections: [], html: '' };
  const marked = new Marked({
    renderer: {
      heading({ tokens, text, depth }) {
        const title = text.replace(/[`*]/g, '');
        if (depth === 1) page.title = title;
        if (depth === 2) page.sections.push({ id: sectionId(title), title });
        return `<h${depth} id="manual-${sectionId(title)}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        if (/^https?:/.test(href)) return `<a href="${href}" target="_blank" rel="noreferrer">${label}</a>`;
        const inManual = /^(?:([\w-]+)\.md)?(?:#(.+))?$/.exec(href);
        // The app does not hold the project's other files.
        return inManual ? `<a href="manual:${inManual[1] ?? name}/${inManual[2] ?? ''}">${label}</a>` : label;
      },
    },
  });
  // A wide table or example scrolls, so the keyboard must be able to reach it.
  page.html = marked
    .parse(markdown, { async: false })
    .replace(/<(table|pre)>/g, '<$1 tabindex="0">')
    .replace(/<img src="([^"]+)"/g, (_, file: string) => `<img src="picture:${file}" ${sizeOf(file)}`);
  return page;
}

export const manualPages: Plugin = {
  name: 'manual-pages',
  transform(markdown, id) {
    const name = /\/docs\/([\w-]+)\.md$/.exec(id)?.[1];
    return name
      ? { code: `export default ${JSON.stringify(renderManualPage(name, markdown))};`, moduleType: 'js' }
      : undefined;
  },
};
