import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type Rolldown } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { licencePlugins } from './build/licences.ts';
import { manualPages } from './build/manual.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, because a static host sends no headers of ours. The dev server needs inline code. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

const installable = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{js,css,html,svg,png,txt}'],
    maximumFileSizeToCacheInBytes: 8_000_000,
    clientsClaim: true,
    importScripts: ['isolate-page.js', 'keep-earlier-version.js'],
  },
  manifest: {
    name: 'Brillig',
    short_name: 'Brillig',
    description: 'Build a part-of-speech tagged corpus with a tagger that learns as you correct it.',
    theme_color: '#1d5c63',
    background_color: '#fbfaf7',
    icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
  },
});

const licences = licencePlugins(['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies']);

/**
 * Puts what an entry shares with the parts loaded on demand in a file of its own. They would otherwise import the
 * entry, and WebKit runs a worker's entry again when it is imported, so every job would be answered twice.
 */
const entriesStandAlone: Rolldown.RolldownOptions = {
  output: {
    codeSplitting: {
      groups: [
        { name: 'shared', tags: ['$initial'], test: (id) => !/(\.html|\/main\.tsx|\.worker\.ts)($|\?)/.test(id) },
      ],
    },
  },
};

// Stored work belongs to an address, port included, so no server may move to another.
const address = { port: 4747, strictPort: true };

export default defineConfig({
  base: './',
  plugins: [react(), manualPages, contentSecurityPolicy, licences.write, installable],
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 4000,
    modulePreload: { polyfill: false },
    rolldownOptions: entriesStandAlone,
  },
  worker: { format: 'es', plugins: () => [licences.collect()], rolldownOptions: entriesStandAlone },
  server: address,
  preview: address,
});
