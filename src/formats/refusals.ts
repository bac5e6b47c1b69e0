import type { Sample } from './format';

/** What to tell the user of a file whose structure no format reads. */
export function refusalOf({ text, extension }: Sample): string | undefined {
  const start = text.trimStart().slice(0, 100);
  if (/^(json|brillig)$/.test(extension) || /^(\[\s*)?\{\s*"[^"\t]+"\s*:/.test(start)) {
    return 'This is JSON, such as a project file or part of one, and not a text or a tagged corpus.';
  }
  if (/^<(\?xml|!doctype|html)[\s>]/i.test(start)) {
    return 'This is a web page or XML: copy its text and paste that, or save it as plain text.';
  }
  return undefined;
}
