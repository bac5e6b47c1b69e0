import type { Format } from '../format';
import type { ReadOptions } from '../types';
import { checkSize, type Parsed } from './parsed';

export async function readRunningText(content: string, options: ReadOptions): Promise<Parsed> {
  checkSize(content, /\S+/g);
  const { splitText } = await import('../../tokenizer/split-text');
  const { sentences, cleanUps, notices } = splitText(content, { ...options, knownForms: await options.knownForms?.() });
  return { sentences, notices, problems: [], detected: { cleanUps } };
}

export const text: Format = {
  name: 'text',
  label: 'Running text',
  extensions: ['txt'],
  detect: () => 'possible',
  read: readRunningText,
};
