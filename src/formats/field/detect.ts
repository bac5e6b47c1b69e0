import type { Sample } from '../format';

/** The name of an XML file's outermost element. */
export function xmlRootOf(text: string): string | undefined {
  const start = text.slice(0, 20_000).replace(/<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^>[]*(\[.*?\]\s*)?>/gs, '');
  return /^\s*<([\w:.-]+)/.exec(start)?.[1];
}

/** The markers that start the lines of a Toolbox file, or nothing for another file. */
export function toolboxMarkers({ lines }: Pick<Sample, 'lines'>): string[] | undefined {
  const markers = lines.flatMap((line) => /^\\([\w@.+-]+)(?:\s|$)/.exec(line)?.[1] ?? []);
  // Scripture and LaTeX start their lines with backslashes too.
  const isOther = lines.some((line) => /^\\(v \d|documentclass|begin\{|section\{)/.test(line));
  const isToolbox =
    markers[0] === '_sh' ||
    (markers.length >= 2 && markers.length >= (lines[0].startsWith('\\') ? 0.3 : 0.6) * lines.length && !isOther);
  return isToolbox ? markers : undefined;
}

export function lexiconKindOf(sample: Pick<Sample, 'text' | 'lines'>): 'lift' | 'mdf' | undefined {
  if (xmlRootOf(sample.text) === 'lift') return 'lift';
  const markers = toolboxMarkers(sample) ?? [];
  const isText = markers.some((marker) => /^(ref|tx|t)$/.test(marker));
  const isLexicon =
    markers.some((marker) => /^lx(_|$)/.test(marker)) &&
    (!isText || markers.find((marker) => marker[0] !== '_') === 'lx');
  return isLexicon ? 'mdf' : undefined;
}
