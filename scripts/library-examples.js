import { readFileSync } from 'node:fs';

const CHECK = `
function check(actual = {}, expected = {}) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(\`The example says \${wanted}, but the library gives \${got}.\`);
  checked++;
}
export let checked = 0;
`;

/** The examples of docs/library.md as one module, both JavaScript and TypeScript, in which each `// =>` is checked. */
export function libraryExamples() {
  const page = readFileSync(new URL('../docs/library.md', import.meta.url), 'utf8');
  const code = page.match(/(?<=^```ts\n)[^]*?(?=^```)/gm).join('\n');
  return CHECK + code.replace(/^(.*); \/\/ => (.*)$/gm, 'check($1, $2);');
}
