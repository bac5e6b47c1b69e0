import type { Format } from '../format';
import { checkSize } from './parsed';
import { detectTagSeparator } from './shapes';

export const slash: Format = {
  name: 'slash',
  label: 'word/TAG, a sentence a line',
  extensions: ['txt'],
  holds: ['tags'],
  detect: ({ text }) => (detectTagSeparator(text) ? 'likely' : undefined),
  async read(text, options) {
    checkSize(text, /\S+/g);
    return (await import('./slash-items')).readSlash(text, options.separator || (detectTagSeparator(text) ?? '/'));
  },
  write: async (sentences) => (await import('./slash-items')).writeSlash(sentences),
};
