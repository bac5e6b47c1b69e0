// Verse numbers and the numbers of a list or of examples: found by their counting up, and kept as references.
import type { Sentence } from '../../corpus/sentence';
import { endsParagraph, numberValue } from '../tokens';

interface Label {
  start: number;
  /** After the spaces that follow it. */
  end: number;
  reference: string;
  /** It numbers an item of a list, which is a sentence of its own. A verse can start in the middle of one. */
  isItem: boolean;
}

interface Candidate extends Label {
  chapter?: string;
  first: number;
  last: number;
  startsLine: boolean;
  /** A wrapped line can begin with "12.", but hardly with "(12)", "4:12" or "1.". */
  needsNoSeries: boolean;
  /** It stands where no quantity would: after punctuation, at the start of a line, raised, or joined to a word. */
  standsOut: boolean;
}

const DIGITS = String.raw`(?:\p{Nd}{1,3}|[⁰¹²³⁴-⁹]{1,3})`;
const CANDIDATE = new RegExp(
  String.raw`(?:^(?<book>(?:[1-3] ?)?\p{L}[\p{L}\p{M}]{1,20}\.? )(?=\p{Nd}+:\p{Nd})|(?<![^\s"”’»।。።.!?;,])(?<!\p{Nd}[.,]))` +
    String.raw`[(\[]?(?:(?<chapter>\p{Nd}{1,3})[:.])?(?<first>${DIGITS})(?:[-–](?<last>${DIGITS}))?` +
    String.raw`(?<mark>[.)\]]?)(?<space>\s{0,8})(?=[\p{L}\p{Pi}\p{Ps}"'¿¡*—–])`,
  'gmu',
);
/** How many candidates on the next number of a series is looked for. */
const REACH = 4;

function candidatesIn(text: string): Candidate[] {
  return Array.from(text.matchAll(CANDIDATE), ({ 0: whole, index: start, groups = {} }): Candidate => {
    const { book = '', chapter, first, last, mark, space } = groups as Partial<Record<string, string>>;
    const [from, to = from] = [first, last].map((digits) => digits?.normalize('NFKC'));
    const before = text.slice(Math.max(0, start - 8), start);
    const startsLine = /\n[ \t]*$/.test(before) || (start <= 8 && before.trim() === '');
    return {
      start,
      end: start + whole.length,
      reference: last ? `${from}–${to}` : (from ?? ''),
      isItem: startsLine && (mark === '.' || mark === ')'),
      chapter: chapter && book + chapter,
      first: numberValue(from ?? ''),
      last: numberValue(to ?? ''),
      startsLine,
      needsNoSeries: startsLine && (/\d:\d/.test(whole) || mark === ')' || (mark === '.' && from === '1')),
      standsOut: startsLine || space === '' || from !== first || /[\p{P}|]\s*$/u.test(before),
    };
  });
}

/** The indexes of the candidates that carry a series on from one of them, up to the next that stands out. */
function continuation(candidates: readonly Candidate[], from: number): number[] {
  const path: number[] = [];
  let expected = candidates[from].last + 1;
  for (let at = from + 1; at < candidates.length && at <= (path.at(-1) ?? from) + REACH * 2; at++) {
    const { first, last, standsOut } = candidates[at];
    // A number that stands out is preferred to a quantity that happens to be the same.
    if (standsOut && first === candidates[from].last + 1) return [at];
    if (first !== expected) continue;
    path.push(at);
    expected = last + 1;
    if (standsOut) return path;
    if (path.length > REACH) break;
  }
  return [];
}

export function findLabels(text: string): Label[] {
  const candidates = candidatesIn(text);
  const labels: Label[] = [];
  let chapter: string | undefined;
  let isInSeries = false;
  const accept = (candidate: Candidate, reference = candidate.reference): void => {
    chapter = candidate.chapter ?? chapter;
    labels.push({ ...candidate, reference: chapter === undefined ? reference : `${chapter}:${reference}` });
  };
  for (let at = 0; at < candidates.length;) {
    const candidate = candidates[at];
    let path = candidate.standsOut ? continuation(candidates, at) : [];
    const next = candidates.at(at + 1);
    const opensVerses = !isInSeries && candidate.startsLine && !candidate.isItem && candidate.first !== 1;
    // Many Bibles print the chapter's number in place of its first verse's.
    if (opensVerses && next?.first === 2 && next.standsOut && continuation(candidates, at + 1).length > 0) {
      chapter = candidate.reference;
      accept(candidate, '1');
      path = [at + 1];
    } else if (isInSeries || path.length > 0 || candidate.needsNoSeries) {
      if (!isInSeries) chapter = undefined;
      accept(candidate);
    }
    // A series must not reach past the start of the next one.
    const restart = candidates
      .slice(at + 1, path[0] ?? at)
      .some(({ first, standsOut }) => standsOut && first <= 2 && first < candidate.first);
    if (restart) path = [];
    for (const between of path.slice(0, -1)) accept(candidates[between]);
    isInSeries = path.length > 0;
    at = path.at(-1) ?? at + 1;
  }
  return labels;
}

/** The text without its labels, and the labels with the places where they stood in it. */
export function withoutLabels(text: string, labels: readonly Label[]): { text: string; labels: Label[] } {
  let kept = '';
  let from = 0;
  const moved = labels.map((label) => {
    const touches = label.start > from && !/\s/.test(text[label.start - 1]);
    kept += text.slice(from, label.start) + (label.isItem ? '\n\n' : touches ? ' ' : '');
    from = label.end;
    return { ...label, start: kept.length, end: kept.length };
  });
  return { text: kept + text.slice(from), labels: moved };
}

/** Gives each sentence the reference of the verse or item that it is in, or the range of those that it spans. */
export function addReferences(sentences: readonly Sentence[], textLength: number, labels: readonly Label[]): void {
  const lengthOf = ({ tokens }: Sentence): number =>
    tokens.reduce((sum, { form, after }) => sum + form.length + after.length, 0);
  // What the tokens do not add up to is the spacing before the first.
  let start = sentences.reduce((rest, sentence) => rest - lengthOf(sentence), textLength);
  let next = 0;
  let current: Label | undefined;
  for (const sentence of sentences) {
    const end = start + lengthOf(sentence);
    const lastToken = sentence.tokens[sentence.tokens.length - 1];
    while (labels[next]?.start <= start) current = labels[next++];
    const first = current ?? (labels[next]?.start < end - lastToken.after.length ? labels[next] : undefined);
    while (labels[next]?.start < end - lastToken.after.length) current = labels[next++];
    if (first && current) sentence.reference = first === current ? first.reference : rangeOf(first, current);
    if (endsParagraph(lastToken) && (current?.isItem || next === labels.length)) current = undefined;
    start = end;
  }
}

function rangeOf(first: Label, last: Label): string {
  const chapter = /^.*:/.exec(first.reference)?.[0] ?? '';
  const end = last.reference.startsWith(chapter) ? last.reference.slice(chapter.length) : last.reference;
  return `${first.reference.split('–')[0]}–${end.split('–').at(-1)}`;
}
