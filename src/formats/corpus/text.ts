import { DEFAULT_TOKENIZER_SETTINGS } from '../../tokenizer/settings';
import type { Format } from '../format';
import type { ReadOptions } from '../types';
import { checkSize, type Parsed } from './parsed';

export async function readRunningText(content: string, options: ReadOptions): Promise<Parsed> {
  checkSize(content, /\S+/g);
  const { tokenize } = await import('../../tokenizer/tokenize');
  return { sentences: tokenize(content, options.tokenizer ?? DEFAULT_TOKENIZER_SETTINGS), problems: [] };
}

export const text: Format = {
  name: 'text',
  label: 'Running text',
  extensions: ['txt'],
  detect: () => 'possible',
  read: readRunningText,
};
