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
    const { lines, runningText, problems, notices } = (await import('../office/read-docx')).readDocument(parts);
    if (lines.trim() === '')
      throw new InputError(
        ['The document has no text in its body.', ...problems.map(({ message }) => message)].join(' '),
      );
    const read = (await readTagged(lines)) ?? (await readRunningText(runningText, options));
    return { ...read, problems: problems.concat(read.problems), notices: notices.concat(read.notices ?? []) };
  },
};
