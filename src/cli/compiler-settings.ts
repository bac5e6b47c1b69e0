import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 has no quick optimising compiler, and its thorough one spends two fifths of a short command's processor time
 * on copying functions into their callers. These settings, chosen with the `command` benchmark, halve that and leave a
 * long command as fast. Call it once the command is loaded, since Node's own modules load more slowly afterwards.
 */
export function tuneCompiler(): void {
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--max-inlined-bytecode-size=60');
  setFlagsFromString('--interrupt-budget=200000');
}
