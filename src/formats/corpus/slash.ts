import type { Format, Match, Sample } from '../format';
import { checkSize } from './parsed';
import { detectTagSeparator, isTaggedInsideMarkup } from './shapes';

function detect({ text }: Sample): Match {
  const separator = detectTagSeparator(text);
  if (separator === undefined) return undefined;
  return isTaggedInsideMarkup(text, separator) ? 'certain' : 'likely';
}

export const slash: Format = {
  name: 'slash',
  label: 'word/TAG, a sentence a line',
  extensions: ['txt'],
  holds: ['tags'],
  detect,
  async read(text, options) {
    checkSize(text, /\S+/g);
    const separator = options.separator || (detectTagSeparator(text) ?? '/');
    return (await import('./slash-lines')).readSlash(text, separator, options);
  },
  write: async (sentences) => (await import('./slash-items')).writeSlash(sentences),
};
