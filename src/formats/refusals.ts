import { lexiconKindOf } from './field/detect';
import type { Sample } from './format';

/** What to tell the user of a file whose structure no format reads. */
export function refusalOf({ text, lines, extension }: Sample): string | undefined {
  const lexicon = lexiconKindOf({ text, lines });
  if (lexicon) {
    return `This is a lexicon (${lexicon.toUpperCase()}) and not a text: import it as the dictionary, on the Lexicon page or with --dictionary.`;
  }
  const start = text.trimStart().slice(0, 100);
  if (/^(json|brillig)$/.test(extension) || /^(\[\s*)?\{\s*"[^"\t]+"\s*:/.test(start)) {
    return 'This is JSON, such as a project file or part of one, and not a text or a tagged corpus.';
  }
  if (/^<(\?xml|!doctype|html)[\s>]/i.test(start)) {
    return 'This is a web page or XML: copy its text and paste that, or save it as plain text.';
  }
  return undefined;
}
