import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { defineConfig, type Plugin } from 'vite';
import { licencePlugins } from './build/licences.ts';

/** These two files alone hold the public types, so no whole-program compile is needed. */
const declarations: Plugin = {
  name: 'declarations',
  generateBundle() {
    for (const name of ['index', 'library/types']) {
      const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(`src/${name}.ts`, 'utf8'), {});
      if (diagnostics.length > 0) this.error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));
      // Node's module resolution needs the extension.
      const source = outputText.replaceAll("'./library/types'", "'./library/types.js'");
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source });
    }
  },
};

// Built for browsers, so that it uses no Node API and runs in both.
export default defineConfig({
  publicDir: false,
  plugins: [declarations, licencePlugins().write],
  build: {
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
  },
});
