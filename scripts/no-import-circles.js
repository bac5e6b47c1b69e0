// An ESLint rule. The published ones pass over type-only imports, which tie two files together just as well.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const cache = new Map();

function resolved(from, name) {
  const path = resolve(dirname(from), name);
  return name.startsWith('.') ? ['.ts', '.tsx'].map((ending) => path + ending).find(existsSync) : undefined;
}

function importsOf(file) {
  if (!cache.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    cache.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolved(file, fileName) ?? []),
    );
  }
  return cache.get(file);
}

/** The shortest chain of imports from `start` to `goal`. */
function chain(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, files] of chains) {
    if (file === goal) return files;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...files, next]);
  }
  return undefined;
}

export const noImportCircles = {
  meta: { type: 'problem' },
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({ source }) {
      const target = typeof source?.value === 'string' && resolved(context.filename, source.value);
      const circle = target && chain(target, context.filename)?.map((file) => relative(context.cwd, file));
      if (circle) context.report({ node: source, message: `This import closes a circle: ${circle.join(' > ')}.` });
    },
  }),
};
