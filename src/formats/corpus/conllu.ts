import type { Format, Match, Sample } from '../format';
import { checkSize } from './parsed';
import { hasHeader, share } from './shapes';

const CONLLU_LINE = /^\s*\d+(?:[-.]\d+)?(?:(?:\t[^\t]*){9}\s*$|\s.*\s_\s+\S+\s*$)/;

function detect({ lines, extension }: Sample): Match {
  const uncommented = lines.filter((line) => !line.startsWith('#'));
  const hasTenFields = share(uncommented, (line) => CONLLU_LINE.test(line)) >= 0.5 && !hasHeader(lines, '\t');
  const hasComments = /^# ?(sent_id|text) ?=/.test(lines[0]) && /^1\t[^\t]*(\t[^\t]*){3}/.test(uncommented[0] ?? '');
  return extension === 'conllu' || hasTenFields || hasComments ? 'likely' : undefined;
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
