import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { GUIDE_SECTIONS } from '../src/app/guide/sections';
import { renderManualPage } from './manual';

const names = readdirSync('docs').flatMap((file) => /^(.*)\.md$/.exec(file)?.[1] ?? []);
const pages = new Map(
  names.map((name) => [name, renderManualPage(name, readFileSync(`docs/${name}.md`, 'utf8')).html]),
);
const everywhere = (pattern: RegExp) => [...pages.values()].flatMap((html) => html.match(pattern) ?? []);

it('gives sections ids, and links between pages addresses', () => {
  const { title, sections, html } = renderManualPage('a', '# A\n## Word/TAG, `x`\n[b](b.md#c) [d](#e) [f](../LICENSE)');
  expect([title, sections]).toEqual(['A', [{ id: 'wordtag-x', title: 'Word/TAG, x' }]]);
  expect(html).toContain('<a href="manual:b/c">b</a> <a href="manual:a/e">d</a> f');
});

it('has every section and picture that the manual or a page of the app points to', () => {
  const links = [
    ...everywhere(/(?<=href="manual:)[^"]+/g),
    ...Object.values(GUIDE_SECTIONS).map((id) => `guide/${id}`),
  ];
  const broken = links.filter((link) => {
    const [name, id] = link.split('/');
    return !pages.get(name)?.includes(id && `id="manual-${id}"`);
  });
  expect(broken).toEqual([]);
  expect(everywhere(/(?<=src="picture:)[^"]+/g).filter((file) => !existsSync(`docs/${file}`))).toEqual([]);
});
