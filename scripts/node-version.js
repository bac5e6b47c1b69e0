// Runs before anything is installed and on any old Node, so it uses no library and no recent syntax.

/** The same range as `engines` in package.json: outside it, npm silently leaves out the bundler's binary. */
export function nodeVersionProblem(version) {
  const [major, minor] = version.split('.').map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return undefined;
  return `Brillig needs Node 22.12 or later (or Node 20 from 20.19), and this is Node ${version}. Install the current version from https://nodejs.org, then run this command again.`;
}
