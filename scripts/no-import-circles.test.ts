import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { noImportCircles } from './no-import-circles.js';

it('finds a circle that runs through a type-only import, and no other', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'brillig-circles-'));
  const files = {
    a: "import './b'; import './d';",
    b: "export * from './c';",
    c: "import type { A } from './a';",
    d: '',
  };
  for (const [name, code] of Object.entries(files)) writeFileSync(join(cwd, `${name}.ts`), code);
  const config = {
    files: ['*.ts'],
    plugins: { own: { rules: { circles: noImportCircles } } },
    rules: { 'own/circles': 2 },
  };
  const found = new Linter({ cwd }).verify(files.a, config, join(cwd, 'a.ts'));
  rmSync(cwd, { recursive: true });
  expect(found.map(({ message }) => message)).toEqual(['This import closes a circle: b.ts > c.ts > a.ts.']);
});
