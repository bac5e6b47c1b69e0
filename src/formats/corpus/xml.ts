import type { Format, Match, Sample } from '../format';

const WORD_ELEMENT = /<(?:\w+:)?(?:w|tok|token|word|wf|t)[\s>]/i;

function detect({ text }: Sample): Match {
  const start = text.slice(0, 200_000);
  return /^\s*<[?!A-Za-z]/.test(start) && WORD_ELEMENT.test(start) && /<\/\w|\/>/.test(start) ? 'certain' : undefined;
}

/** TEI, the BNC, TIGER, FoLiA, XCES, CoreNLP and the many one-off formats that have an element for each word. */
export const xml: Format = {
  name: 'xml',
  label: 'XML with an element for each word',
  extensions: ['xml'],
  detect,
  read: async (text, options) => (await import('./read-xml')).readWordElements(text, options),
};
