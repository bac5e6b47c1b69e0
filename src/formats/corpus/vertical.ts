import type { Format, Match, Sample } from '../format';
import { STRUCTURE_LINE } from './markup';
import { checkSize } from './parsed';
import { detectTagSeparator, hasColumns } from './shapes';
import { share } from './tag-shapes';

function detect({ lines }: Sample): Match {
  const structure = lines.filter((line) => STRUCTURE_LINE.test(line));
  const tokens = lines.filter((line) => !STRUCTURE_LINE.test(line));
  const isStructured = structure.some((line) => /^\s*<(\/|(s|p|doc|text)>|.*=)/.test(line));
  if (!isStructured || tokens.length === 0) return undefined;
  const isTabbed = (line: string): boolean =>
    /^[^\t]+\t/.test(line) && line.split('\t').every((cell) => cell.split(' ').length <= 4);
  if (share(tokens, isTabbed) >= 0.6 && share(tokens, (line) => /^\s*<\w+[ >].*<\//.test(line)) < 0.2) return 'certain';
  if (detectTagSeparator(tokens.join('\n')) || share(tokens, (line) => /<\/?\w+[ >]/.test(line)) > 0.1)
    return undefined;
  const isWordALine =
    share(tokens, (line) => !/\s/.test(line.trim()) && line.length <= 30) >= 0.9 &&
    tokens.length > structure.length / 2;
  return isWordALine || hasColumns(tokens, /\s+/) ? 'certain' : undefined;
}

export const vertical: Format = {
  name: 'vertical',
  label: 'Vertical, for Sketch Engine and CWB',
  extensions: ['vert', 'vrt'],
  holds: ['tags', 'approval', 'other columns', 'layers'],
  detect,
  async read(text, options) {
    checkSize(text, /^[^<\s].*/gm);
    return (await import('./read-vertical')).readVertical(text, options);
  },
  write: async (sentences, options) => (await import('./write-vertical')).writeVertical(sentences, options),
};
