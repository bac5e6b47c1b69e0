import { expect, it } from 'vitest';
import { safeFileName } from './file-name';

it.each([
  ['../a/b:c?.tsv', '-a-b-c-.tsv'],
  ['evil\u202Eexe.txt', 'evil-exe.txt'],
  [`${'ọ'.repeat(300)}.conllu`, `${'ọ'.repeat(80)}.conllu`],
])('makes %s a safe file name', (name, safe) => expect(safeFileName(name)).toBe(safe));
