import { buildIfNeeded, installIfNeeded } from './prepare.js';

installIfNeeded();
buildIfNeeded();
// Not awaited: an old Node could not parse that, and so could not say that it is too old.
import('../dist/cli/brillig.js');
