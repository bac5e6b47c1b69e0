/** The section of docs/guide.md for the addresses that start with each path. The longest path that fits wins. */
export const GUIDE_SECTIONS: Record<string, string> = {
  '/': 'start-a-project',
  '/annotate': 'correct-and-approve',
  '/texts/translated': 'start-from-a-translation',
  '/texts/team': 'work-in-a-team',
  '/check': 'check-only-the-words-that-matter',
  '/settings/about': 'publish-the-corpus',
  '/settings/backup': 'keep-your-work',
  '/search': 'find-and-mend',
  '/lexicon': 'tell-the-tagger-what-you-know',
  '/rules': 'read-the-grammar',
  '/rules/own': 'tell-the-tagger-what-you-know',
  '/evaluate': 'measure',
};

export function guideAddress(location: string): string {
  const paths = Object.keys(GUIDE_SECTIONS).filter((path) => location.startsWith(path));
  const [longest = '/'] = paths.sort((first, second) => second.length - first.length);
  return `/guide/guide/${GUIDE_SECTIONS[longest]}`;
}
