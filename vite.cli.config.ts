import { defineConfig } from 'vite';
import { licencePlugins } from './build/licences.ts';

// Every dependency is bundled, so the package needs none at run time. Those loaded on demand get their own files.
export default defineConfig({
  publicDir: false,
  plugins: [licencePlugins().write],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    // Less to parse at each start, and constants are put in place.
    minify: true,
    rolldownOptions: {
      output: {
        entryFileNames: 'brillig.js',
        // Beside the entry, because the server finds the app relative to its own file.
        chunkFileNames: '[name]-[hash].js',
        postBanner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
