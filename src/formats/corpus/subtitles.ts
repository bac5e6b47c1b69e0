// Subtitles in SubRip, WebVTT, YouTube's SBV or SubStation Alpha. Each sentence is cited by the time at which it starts.
import type { Format, Match, Sample } from '../format';
import type { ReadOptions } from '../types';
import { withoutEntities } from './markup';
import type { Parsed } from './parsed';
import type { Passage } from './passages';

const TIMES = /^\s*((?:\d+:)?\d+:\d\d)(?:[.,:]\d+)?\s*(?:--?>\s*|,)(?:\d+:)?\d+:\d\d(?:[.,:]\d+)?(?:\s|$)/;
const DIALOGUE = /^Dialogue: ?[^,]*,([\d:]+)[^,]*,[^,]*,[^,]*,([^,]*),(?:[^,]*,){4}(.*)$/;
const STYLE = /<\/?[a-z][^<>]*>|<[\d:.]+>|\{\\[^{}]*\}/gi;
/** A dash at the start of a line marks another speaker. */
const TURN = /^[-–]\s*(?=\S)/;

function detect({ lines }: Sample): Match {
  const isTimed =
    lines.slice(0, 3).some((line) => TIMES.test(line)) ||
    lines.filter((line) => TIMES.test(line)).length > lines.length / 6;
  return isTimed || /^WEBVTT\b/.test(lines[0] ?? '') || lines.some((line) => DIALOGUE.test(line))
    ? 'certain'
    : undefined;
}

function passagesOf(lines: readonly string[], reference: string, named?: string): Passage[] {
  const passages: Passage[] = [];
  for (const line of lines) {
    const voice = /<v(?:\.\S+)? ([^>]+)>/.exec(line)?.[1];
    const text = withoutEntities(line.replace(STYLE, '').replaceAll('&nbsp;', ' ')).trim();
    const isOpening = TURN.test(text);
    if (passages.length === 0 || isOpening || voice)
      passages.push({ text: '', reference, speaker: voice ?? named, isOpening });
    passages[passages.length - 1].text += ` ${text.replace(TURN, '')}`;
  }
  return passages;
}

async function read(text: string, options: ReadOptions): Promise<Parsed> {
  const lines = text.split('\n');
  const passages = lines.flatMap((line, at) => {
    const [, start, speaker, said] = DIALOGUE.exec(line) ?? [];
    if (said !== undefined) return passagesOf(said.replaceAll('\\h', ' ').split(/\\n/i), start, speaker || undefined);
    const time = TIMES.exec(line)?.[1];
    if (time === undefined) return [];
    let end = at + 1;
    const isNextNumber = (): boolean => /^\d+\s*$/.test(lines[end]) && TIMES.test(lines[end + 1] ?? '');
    while (end < lines.length && lines[end].trim() !== '' && !TIMES.test(lines[end]) && !isNextNumber()) end++;
    return passagesOf(lines.slice(at + 1, end), time);
  });
  const parsed = await (await import('./passages')).readPassages(passages, options);
  const notice =
    'The text of the subtitles is read, and the time at which each sentence starts is kept as its reference.';
  return { ...parsed, notices: [notice, ...(parsed.notices ?? [])] };
}

export const subtitles: Format = {
  name: 'subtitles',
  label: 'Subtitles',
  extensions: ['srt', 'vtt', 'sbv', 'ass'],
  detect,
  read,
};
