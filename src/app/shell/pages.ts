/** The pages of a project, in the order of the masthead. */
export const PAGES = ['Annotate', 'Check words', 'Texts', 'Search', 'Lexicon', 'Rules', 'Evaluate', 'Settings'];

export function pathOf(page: string): string {
  return `/${page.toLowerCase().split(' ')[0]}`;
}
