import { buildIfNeeded, installIfNeeded } from './prepare.js';

installIfNeeded();
buildIfNeeded();
await import('../dist/cli/brillig.js');
