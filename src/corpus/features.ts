/** The single features of a bundle: `Case=Nom` and `Number=Plur` of `Case=Nom|Number=Plur`. */
export function splitFeatures(bundle: string): string[] {
  return bundle
    .split('|')
    .map((feature) => feature.trim())
    .filter((feature) => feature !== '' && feature !== '_');
}

/** The bundle as CoNLL-U orders it: alphabetically without regard to case, each feature once. */
export function joinFeatures(features: Iterable<string>): string {
  return [...new Set(features)].sort(compareFeatures).join('|');
}

/** `Case` of `Case=Nom`. A bare label, such as `pl`, is its own name. */
export function featureName(feature: string): string {
  const at = feature.indexOf('=');
  return at < 0 ? feature : feature.slice(0, at);
}

function compareFeatures(one: string, other: string): number {
  const [first, second] = [one.toLowerCase(), other.toLowerCase()];
  if (first !== second) return first < second ? -1 : 1;
  return one < other ? -1 : 1;
}
