/** A CN2 rule's address. A tag may hold any character, so its scheme is spelt in numbers. */
export function cn2Path({ scheme, index }: { scheme: string[]; index: number }): string {
  const codes = Array.from(scheme.toSorted().join(' '), (letter) => letter.codePointAt(0));
  return `/rules/learned/cn2-${codes.join('.')}/${index}`;
}
