import type { Format } from '../format';
import { checkSize } from './parsed';

export const lines: Format = {
  name: 'lines',
  label: 'Words split by spaces, a sentence a line',
  extensions: ['txt'],
  async read(text) {
    checkSize(text, /\S+/g);
    return (await import('./slash-items')).readLines(text);
  },
  write: async (sentences) => (await import('./slash-items')).writeLines(sentences),
};
