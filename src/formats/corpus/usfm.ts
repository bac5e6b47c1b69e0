// Scripture in USFM, as Paratext saves it. Each sentence is cited by its verse.
import type { Format, Match, Sample } from '../format';
import type { ReadOptions } from '../types';
import type { Parsed } from './parsed';
import type { Passage } from './passages';

/** Footnotes, cross-references, figures and other numberings, up to their closing marker. */
const ASIDE = /\\\+?(f|fe|ef|x|ex|fig|rq|va|ca|vp|cat)\s[^]*?\\\+?\1\*/g;
const MILESTONE = /\\[\w-]+(?:\s*\|[^\\]*)?\s*\\\*/g;
const ATTRIBUTES = /\|[^\\\n]*(?=\\\+?\w+\*)/g;
const MARKER = /\\(\+?[a-z]+\d*)(?:(\*)|[ \t]?)([^\\]*)/g;
/** What is about the book and not of it: its code, running heads, remarks and references to other passages. */
const NOT_TEXT = /^(id|ide|usfm|sts|rem|h\d?|toca?\d|r|mr|sr|ior|cl|cp|c)$/;
const HEADING = /^(i?mte?\d?|ms\d?|i?s\d?|d|sp|qa|cd|iot|io\d?)$/;
const PARAGRAPH = /^(i?p[ior]?\d?|pm[ocr]?|pc|i?mi?|i?li\d?|b|tr|cls)$/;

function detect({ lines }: Sample): Match {
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  if (/^\\id [A-Z\d]{3}\b/.test(lines[0] ?? '') && has(/^\\(mt\d?|toc\d|c \d+)( |$)/) && has(/^\\(i?p|q\d?)\b/))
    return 'certain';
  return has(/\\v \d/) && (has(/\\c \d/) || has(/^\\id \w{3}\b/) || /^\\[vpq]\d?\b/.test(lines[0]))
    ? 'certain'
    : undefined;
}

async function read(text: string, options: ReadOptions): Promise<Parsed> {
  const bare = text
    .replace(ASIDE, '')
    .replace(MILESTONE, '')
    .replace(ATTRIBUTES, '')
    .replace(/~|\/\//g, ' ');
  const passages: Passage[] = [];
  let [book, chapter, verse] = ['', '', ''];
  let current: Passage | undefined;
  let isOpening = true;
  let isSkipping = false;
  for (const [, marker, closes, content] of bare.matchAll(MARKER)) {
    const [first = ''] = content.trim().split(/\s/, 1);
    if (marker === 'id') [book, chapter, verse] = [first, '', ''];
    if (marker === 'c') [chapter, verse] = [first, ''];
    if (marker === 'v') verse = first;
    const startsBlock = !closes && (NOT_TEXT.test(marker) || HEADING.test(marker) || PARAGRAPH.test(marker));
    const isAfterHeading = current !== undefined && current.reference === undefined;
    const startsLine = marker === 'v' || (/^(q[mrc]?\d?|nb)$/.test(marker) && (isAfterHeading || isSkipping));
    if (startsBlock || startsLine) {
      isSkipping = NOT_TEXT.test(marker);
      isOpening = startsBlock || isAfterHeading || (isOpening && !current?.text.trim());
      const place = [chapter, verse].filter(Boolean).join(':');
      const reference = HEADING.test(marker) || verse === '' ? undefined : `${book} ${place}`.trim();
      current = isSkipping ? undefined : { text: '', reference, isOpening };
      if (current) passages.push(current);
    }
    if (current) current.text += marker === 'v' ? content.trimStart().slice(first.length) : content;
  }
  const parsed = await (await import('./passages')).readPassages(passages, options);
  const notice =
    'Verses and headings are read, and each verse is kept as a reference; footnotes and markers are not kept.';
  return { ...parsed, notices: [notice, ...(parsed.notices ?? [])] };
}

export const usfm: Format = { name: 'usfm', label: 'Scripture in USFM', extensions: ['usfm', 'sfm'], detect, read };
