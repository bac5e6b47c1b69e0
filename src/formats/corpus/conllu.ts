import { FIELD, FIELD_COUNT } from '../../corpus/conllu-rows';
import type { Format, Match, Sample } from '../format';
import { checkSize } from './parsed';
import { hasHeader } from './shapes';
import { share } from './tag-shapes';

const ID = /^\d+(?:[-.]\d+)?$/;
/** CoNLL-U Plus names its columns, and is a table unless they are the usual ten. */
const OTHER_COLUMNS = /^# ?global\.columns ?= ?(?!ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC\s*$)/;

function isWordLine(line: string): boolean {
  if (!/^\s*\d/.test(line)) return false;
  const fields = line.includes('\t') ? line.split('\t') : line.trim().split(/ +/);
  const isPadded = fields.length > FIELD_COUNT && fields.slice(FIELD_COUNT).every((field) => field.trim() === '');
  return (
    (fields.length === FIELD_COUNT || isPadded) &&
    ID.test(fields[FIELD.id].trim()) &&
    /^(\d+|_|-)?$/.test(fields[FIELD.head].trim())
  );
}

function detect({ lines, extension }: Sample): Match {
  if (lines.some((line) => OTHER_COLUMNS.test(line))) return undefined;
  const words = lines.filter((line) => !line.startsWith('#'));
  const hasTenFields = share(words, isWordLine) >= 0.5 && !hasHeader(lines, '\t');
  return extension === 'conllu' || (hasTenFields && !/^\s*0\s/.test(words[0])) ? 'likely' : undefined;
}

export const conllu: Format = {
  name: 'conllu',
  label: 'CoNLL-U',
  extensions: ['conllu'],
  holds: ['tags', 'approval', 'layers'],
  choosesValues: true,
  detect,
  async read(text, options) {
    checkSize(text, /^\d+\t/gm);
    return (await import('./read-conllu')).readConllu(text, options);
  },
  write: async (sentences, options, warnings) =>
    (await import('./write-conllu')).writeConllu(sentences, options, warnings),
};
