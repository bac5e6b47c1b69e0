import { readdirSync, readFileSync } from 'node:fs';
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

it('gives a picture its size', () => {
  expect(renderManualPage('a', '![b](table.png)').html).toContain('src="picture:table.png" width="1280" height="700"');
});

it('has every section that the manual or a page of the app points to, and no unused picture', () => {
  const links = [
    ...everywhere(/(?<=href="manual:)[^"]+/g),
    ...Object.values(GUIDE_SECTIONS).map((id) => `guide/${id}`),
  ];
  const broken = links.filter((link) => {
    const [name, id] = link.split('/');
    return !pages.get(name)?.includes(id && `id="manual-${id}"`);
  });
  expect(broken).toEqual([]);
  const pictures = readdirSync('docs').filter((file) => file.endsWith('.png'));
  const used = readFileSync('README.md', 'utf8') + everywhere(/src="picture:[^"]+/g).join();
  expect(pictures.filter((file) => !used.includes(file))).toEqual([]);
});
