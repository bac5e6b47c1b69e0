import { InputError } from '../../corpus/problem';
import type { Format } from '../format';
import { readRunningText } from './text';

/** A Word document may hold a tagged corpus or a table, as well as running text. */
export const docx: Format = {
  name: 'docx',
  label: 'Word document',
  extensions: ['docx'],
  async readOffice(parts, options, readTagged) {
    if (options.format === 'xlsx') throw new InputError('This is a Word document, not an Excel workbook.');
    const paragraphs = (await import('../office/read-docx')).readParagraphs(parts);
    const lines = paragraphs.join('\n');
    if (lines.trim() === '') throw new InputError('The document has no text.');
    return (await readTagged(lines)) ?? readRunningText(paragraphs.join('\n\n'), options);
  },
};
